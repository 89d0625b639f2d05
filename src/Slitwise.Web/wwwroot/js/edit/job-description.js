// Written by scripts/record-fields from src/Slitwise.Formats/Description. Change the fields there.

/** @import { DescribedField } from './job-fields.js' */

/** @type {DescribedField[]} */
export const job = [
  { "name": "name", "kind": "text", "rare": true, "label": { "en": "Name", "pt": "Nome" }, "hint": { "en": "A name for reports.", "pt": "Um nome para os relatórios." } },
  { "name": "minRun", "kind": "number", "rare": true, "label": { "en": "Shortest run", "pt": "Corte mínimo" }, "hint": { "en": "The fewest rolls that are cut with one pattern.", "pt": "O mínimo de bobinas cortadas com um mesmo padrão." } },
  { "usual": false, "name": "preferOffcut", "kind": "flag", "rare": true, "label": { "en": "Prefer one offcut", "pt": "Preferir um só retalho" }, "hint": { "en": "Yes: of plans at one cost, one wide offcut ranks before fewer knife settings.", "pt": "Sim: entre planos de mesmo custo, um retalho largo vale mais do que menos montagens de facas." } },
];

/** @type {DescribedField[]} */
export const units = [
  { "name": "width", "kind": "text", "rare": true, "label": { "en": "Width", "pt": "Largura" }, "hint": { "en": "The unit of widths, such as mm or in.", "pt": "A unidade das larguras, como mm ou in." } },
  { "name": "weight", "kind": "text", "rare": true, "label": { "en": "Weight", "pt": "Peso" }, "hint": { "en": "The unit of weights, such as kg or lb.", "pt": "A unidade dos pesos, como kg ou lb." } },
  { "name": "length", "kind": "text", "rare": true, "label": { "en": "Length", "pt": "Comprimento" }, "hint": { "en": "The unit of lengths, such as m or ft.", "pt": "A unidade dos comprimentos, como m ou ft." } },
];

/** @type {DescribedField[]} */
export const cut = [
  { "name": "edgeTrim", "kind": "number", "unit": "width", "label": { "en": "Edge trim", "pt": "Refilo" }, "hint": { "en": "The width lost at the two edges together.", "pt": "A largura perdida nas duas bordas somadas." } },
  { "name": "kerf", "kind": "number", "unit": "width", "rare": true, "label": { "en": "Kerf", "pt": "Perda na faca" }, "hint": { "en": "The width lost between two neighbouring pieces.", "pt": "A largura perdida entre duas peças vizinhas." } },
  { "name": "maxPieces", "kind": "number", "label": { "en": "Most pieces", "pt": "Máx. de peças" }, "hint": { "en": "The knife limit: the most pieces that one roll is cut into.", "pt": "O limite de facas: o máximo de peças por bobina." } },
  { "name": "maxIntermediates", "kind": "number", "rare": true, "label": { "en": "Most intermediates", "pt": "Máx. de intermediárias" }, "hint": { "en": "The most pieces of one roll that are intermediates.", "pt": "O máximo de intermediárias entre as peças de uma bobina." } },
  { "name": "setupCost", "kind": "number", "label": { "en": "Setup cost", "pt": "Custo de preparação" }, "hint": { "en": "Charged once for each different knife setting.", "pt": "Cobrado uma vez por montagem de facas diferente." } },
  { "name": "maxTrim", "kind": "number", "unit": "width", "rare": true, "label": { "en": "Most trim", "pt": "Perda máxima" }, "hint": { "en": "The most width that may be lost from one roll.", "pt": "A maior largura que se pode perder de uma bobina." } },
  { "name": "maxTrimShare", "kind": "number", "rare": true, "label": { "en": "Most trim as a share", "pt": "Perda máxima relativa" }, "hint": { "en": "The most of a roll's width that may be lost, as a share: 0.04 is 4%.", "pt": "A maior parte da largura de uma bobina que se pode perder: 0,04 é 4%." } },
  { "name": "maxDistinctWidths", "kind": "number", "rare": true, "label": { "en": "Most widths", "pt": "Máx. de larguras" }, "hint": { "en": "The most different widths on one roll.", "pt": "O máximo de larguras diferentes em uma bobina." } },
  { "name": "partCost", "kind": "number", "rare": true, "label": { "en": "Parting cost", "pt": "Custo de fracionar" }, "hint": { "en": "Charged for each crosswise cut that a heavy piece needs.", "pt": "Cobrado por corte transversal que uma peça pesada exigir." } },
  { "name": "maxParts", "kind": "number", "rare": true, "label": { "en": "Most parts", "pt": "Máx. de partes" }, "hint": { "en": "The most lengths that a piece is parted into. 1 forbids parting.", "pt": "O máximo de partes de uma peça. 1 proíbe fracionar." } },
  { "usual": false, "name": "partTogether", "kind": "flag", "rare": true, "label": { "en": "Part together", "pt": "Fracionar junto" }, "hint": { "en": "Yes: the line cuts across the whole roll, so all its pieces get the same parts.", "pt": "Sim: a linha corta a bobina de lado a lado, e todas as peças ficam com as mesmas partes." } },
  { "name": "speed", "kind": "number", "rare": true, "label": { "en": "Speed", "pt": "Velocidade" }, "hint": { "en": "The length slit in a minute.", "pt": "O comprimento cortado por minuto." } },
  { "name": "throughput", "kind": "number", "rare": true, "label": { "en": "Throughput", "pt": "Produção por hora" }, "hint": { "en": "The weight slit in an hour, used where the speed or the length is not known.", "pt": "O peso cortado por hora, usado quando falta a velocidade ou o comprimento." } },
  { "name": "rollMinutes", "kind": "number", "rare": true, "label": { "en": "Minutes per roll", "pt": "Minutos por bobina" }, "hint": { "en": "The minutes that it takes to load and unload one roll.", "pt": "Os minutos para carregar e descarregar uma bobina." } },
  { "name": "setupMinutes", "kind": "number", "rare": true, "label": { "en": "Setup minutes", "pt": "Minutos de preparação" }, "hint": { "en": "The minutes that it takes to change the knife setting.", "pt": "Os minutos para trocar a montagem de facas." } },
  { "name": "instruction", "kind": "text", "rare": true, "label": { "en": "Instruction", "pt": "Instrução" }, "hint": { "en": "Text for the operator, printed on this machine's cut sheets.", "pt": "Texto para o operador, impresso nas folhas de corte desta máquina." } },
];

/** @type {DescribedField[]} */
export const slitter = [
  { "name": "id", "kind": "text", "label": { "en": "Slitter", "pt": "Cortadeira" }, "hint": { "en": "The name of a machine that can make the first cut.", "pt": "O nome de uma máquina que pode fazer o primeiro corte." } },
  { "name": "minWidth", "kind": "number", "unit": "width", "label": { "en": "Narrowest", "pt": "Largura mín." }, "hint": { "en": "The narrowest stock roll that it takes.", "pt": "A bobina mais estreita que ela aceita." } },
  { "name": "maxWidth", "kind": "number", "unit": "width", "label": { "en": "Widest", "pt": "Largura máx." }, "hint": { "en": "The widest stock roll that it takes.", "pt": "A bobina mais larga que ela aceita." } },
  { "name": "cost", "kind": "number", "label": { "en": "Cost", "pt": "Custo" }, "hint": { "en": "Charged for each roll.", "pt": "Cobrado por bobina." } },
  { "name": "edgeTrim", "kind": "number", "unit": "width", "label": { "en": "Edge trim", "pt": "Refilo" }, "hint": { "en": "The width lost at the two edges together.", "pt": "A largura perdida nas duas bordas somadas." } },
  { "name": "kerf", "kind": "number", "unit": "width", "rare": true, "label": { "en": "Kerf", "pt": "Perda na faca" }, "hint": { "en": "The width lost between two neighbouring pieces.", "pt": "A largura perdida entre duas peças vizinhas." } },
  { "name": "maxPieces", "kind": "number", "label": { "en": "Most pieces", "pt": "Máx. de peças" }, "hint": { "en": "The knife limit: the most pieces that one roll is cut into.", "pt": "O limite de facas: o máximo de peças por bobina." } },
  { "name": "maxIntermediates", "kind": "number", "rare": true, "label": { "en": "Most intermediates", "pt": "Máx. de intermediárias" }, "hint": { "en": "The most pieces of one roll that are intermediates.", "pt": "O máximo de intermediárias entre as peças de uma bobina." } },
  { "name": "setupCost", "kind": "number", "label": { "en": "Setup cost", "pt": "Custo de preparação" }, "hint": { "en": "Charged once for each different knife setting.", "pt": "Cobrado uma vez por montagem de facas diferente." } },
  { "name": "maxTrim", "kind": "number", "unit": "width", "rare": true, "label": { "en": "Most trim", "pt": "Perda máxima" }, "hint": { "en": "The most width that may be lost from one roll.", "pt": "A maior largura que se pode perder de uma bobina." } },
  { "name": "maxTrimShare", "kind": "number", "rare": true, "label": { "en": "Most trim as a share", "pt": "Perda máxima relativa" }, "hint": { "en": "The most of a roll's width that may be lost, as a share: 0.04 is 4%.", "pt": "A maior parte da largura de uma bobina que se pode perder: 0,04 é 4%." } },
  { "name": "maxDistinctWidths", "kind": "number", "rare": true, "label": { "en": "Most widths", "pt": "Máx. de larguras" }, "hint": { "en": "The most different widths on one roll.", "pt": "O máximo de larguras diferentes em uma bobina." } },
  { "name": "partCost", "kind": "number", "rare": true, "label": { "en": "Parting cost", "pt": "Custo de fracionar" }, "hint": { "en": "Charged for each crosswise cut that a heavy piece needs.", "pt": "Cobrado por corte transversal que uma peça pesada exigir." } },
  { "name": "maxParts", "kind": "number", "rare": true, "label": { "en": "Most parts", "pt": "Máx. de partes" }, "hint": { "en": "The most lengths that a piece is parted into. 1 forbids parting.", "pt": "O máximo de partes de uma peça. 1 proíbe fracionar." } },
  { "usual": false, "name": "partTogether", "kind": "flag", "rare": true, "label": { "en": "Part together", "pt": "Fracionar junto" }, "hint": { "en": "Yes: the line cuts across the whole roll, so all its pieces get the same parts.", "pt": "Sim: a linha corta a bobina de lado a lado, e todas as peças ficam com as mesmas partes." } },
  { "name": "speed", "kind": "number", "rare": true, "label": { "en": "Speed", "pt": "Velocidade" }, "hint": { "en": "The length slit in a minute.", "pt": "O comprimento cortado por minuto." } },
  { "name": "throughput", "kind": "number", "rare": true, "label": { "en": "Throughput", "pt": "Produção por hora" }, "hint": { "en": "The weight slit in an hour, used where the speed or the length is not known.", "pt": "O peso cortado por hora, usado quando falta a velocidade ou o comprimento." } },
  { "name": "rollMinutes", "kind": "number", "rare": true, "label": { "en": "Minutes per roll", "pt": "Minutos por bobina" }, "hint": { "en": "The minutes that it takes to load and unload one roll.", "pt": "Os minutos para carregar e descarregar uma bobina." } },
  { "name": "setupMinutes", "kind": "number", "rare": true, "label": { "en": "Setup minutes", "pt": "Minutos de preparação" }, "hint": { "en": "The minutes that it takes to change the knife setting.", "pt": "Os minutos para trocar a montagem de facas." } },
  { "name": "instruction", "kind": "text", "rare": true, "label": { "en": "Instruction", "pt": "Instrução" }, "hint": { "en": "Text for the operator, printed on this machine's cut sheets.", "pt": "Texto para o operador, impresso nas folhas de corte desta máquina." } },
];

/** @type {DescribedField[]} */
export const group = [
  { "name": "id", "kind": "text", "label": { "en": "Process", "pt": "Processo" }, "hint": { "en": "The name of the process: a rolling pass, a coating, a rewinder.", "pt": "O nome do processo: laminação, revestimento, rebobinadeira." } },
  { "name": "parent", "kind": "text", "suggests": "groups", "label": { "en": "Cut from", "pt": "Cortado de" }, "hint": { "en": "The process whose intermediates these are cut from. Empty: the stock roll.", "pt": "O processo de cujas intermediárias estas são cortadas. Vazio: a bobina do estoque." } },
  { "name": "minWidth", "kind": "number", "unit": "width", "label": { "en": "Narrowest", "pt": "Largura mín." }, "hint": { "en": "The narrowest intermediate, with its edge trim.", "pt": "A intermediária mais estreita, com o refilo." } },
  { "name": "maxWidth", "kind": "number", "unit": "width", "label": { "en": "Widest", "pt": "Largura máx." }, "hint": { "en": "The widest intermediate, with its edge trim.", "pt": "A intermediária mais larga, com o refilo." } },
  { "name": "cost", "kind": "number", "label": { "en": "Cost", "pt": "Custo" }, "hint": { "en": "Charged for each intermediate.", "pt": "Cobrado por intermediária." } },
  { "name": "costPerWeight", "kind": "number", "rare": true, "label": { "en": "Cost by weight", "pt": "Custo por peso" }, "hint": { "en": "Charged for each unit of an intermediate's weight.", "pt": "Cobrado por unidade de peso da intermediária." } },
  { "name": "costPerLength", "kind": "number", "rare": true, "label": { "en": "Cost by length", "pt": "Custo por comprimento" }, "hint": { "en": "Charged for each unit of an intermediate's length as it enters.", "pt": "Cobrado por unidade de comprimento da intermediária, na entrada." } },
  { "usual": 1, "name": "elongation", "kind": "number", "rare": true, "label": { "en": "Elongation", "pt": "Alongamento" }, "hint": { "en": "The factor, at least 1, by which the process lengthens the strip.", "pt": "O fator, no mínimo 1, pelo qual o processo alonga a fita." } },
  { "name": "maxWeight", "kind": "number", "unit": "weight", "rare": true, "label": { "en": "Heaviest coil", "pt": "Peso máximo" }, "hint": { "en": "A heavier intermediate is parted into equal lengths.", "pt": "Uma intermediária mais pesada é fracionada em partes iguais." } },
  { "usual": true, "name": "pad", "kind": "flag", "rare": true, "label": { "en": "May pad", "pt": "Admite folga" }, "hint": { "en": "Yes: an intermediate may be wider than its content needs.", "pt": "Sim: a intermediária pode ser mais larga do que o conteúdo exige." } },
  { "usual": false, "name": "optional", "kind": "flag", "rare": true, "label": { "en": "Optional", "pt": "Opcional" }, "hint": { "en": "Yes: its orders may also be cut directly, without this process.", "pt": "Sim: seus pedidos também podem ser cortados direto, sem este processo." } },
  { "name": "processMinutes", "kind": "number", "rare": true, "label": { "en": "Process minutes", "pt": "Minutos de processo" }, "hint": { "en": "The working minutes that an intermediate spends in the process before it can be slit.", "pt": "Os minutos de trabalho que a intermediária passa no processo antes de ser cortada." } },
  { "name": "edgeTrim", "kind": "number", "unit": "width", "label": { "en": "Edge trim", "pt": "Refilo" }, "hint": { "en": "The width lost at the two edges together.", "pt": "A largura perdida nas duas bordas somadas." } },
  { "name": "kerf", "kind": "number", "unit": "width", "rare": true, "label": { "en": "Kerf", "pt": "Perda na faca" }, "hint": { "en": "The width lost between two neighbouring pieces.", "pt": "A largura perdida entre duas peças vizinhas." } },
  { "name": "maxPieces", "kind": "number", "label": { "en": "Most pieces", "pt": "Máx. de peças" }, "hint": { "en": "The knife limit: the most pieces that one roll is cut into.", "pt": "O limite de facas: o máximo de peças por bobina." } },
  { "name": "maxIntermediates", "kind": "number", "rare": true, "label": { "en": "Most intermediates", "pt": "Máx. de intermediárias" }, "hint": { "en": "The most pieces of one roll that are intermediates.", "pt": "O máximo de intermediárias entre as peças de uma bobina." } },
  { "name": "setupCost", "kind": "number", "label": { "en": "Setup cost", "pt": "Custo de preparação" }, "hint": { "en": "Charged once for each different knife setting.", "pt": "Cobrado uma vez por montagem de facas diferente." } },
  { "name": "maxTrim", "kind": "number", "unit": "width", "rare": true, "label": { "en": "Most trim", "pt": "Perda máxima" }, "hint": { "en": "The most width that may be lost from one roll.", "pt": "A maior largura que se pode perder de uma bobina." } },
  { "name": "maxTrimShare", "kind": "number", "rare": true, "label": { "en": "Most trim as a share", "pt": "Perda máxima relativa" }, "hint": { "en": "The most of a roll's width that may be lost, as a share: 0.04 is 4%.", "pt": "A maior parte da largura de uma bobina que se pode perder: 0,04 é 4%." } },
  { "name": "maxDistinctWidths", "kind": "number", "rare": true, "label": { "en": "Most widths", "pt": "Máx. de larguras" }, "hint": { "en": "The most different widths on one roll.", "pt": "O máximo de larguras diferentes em uma bobina." } },
  { "name": "partCost", "kind": "number", "rare": true, "label": { "en": "Parting cost", "pt": "Custo de fracionar" }, "hint": { "en": "Charged for each crosswise cut that a heavy piece needs.", "pt": "Cobrado por corte transversal que uma peça pesada exigir." } },
  { "name": "maxParts", "kind": "number", "rare": true, "label": { "en": "Most parts", "pt": "Máx. de partes" }, "hint": { "en": "The most lengths that a piece is parted into. 1 forbids parting.", "pt": "O máximo de partes de uma peça. 1 proíbe fracionar." } },
  { "usual": false, "name": "partTogether", "kind": "flag", "rare": true, "label": { "en": "Part together", "pt": "Fracionar junto" }, "hint": { "en": "Yes: the line cuts across the whole roll, so all its pieces get the same parts.", "pt": "Sim: a linha corta a bobina de lado a lado, e todas as peças ficam com as mesmas partes." } },
  { "name": "speed", "kind": "number", "rare": true, "label": { "en": "Speed", "pt": "Velocidade" }, "hint": { "en": "The length slit in a minute.", "pt": "O comprimento cortado por minuto." } },
  { "name": "throughput", "kind": "number", "rare": true, "label": { "en": "Throughput", "pt": "Produção por hora" }, "hint": { "en": "The weight slit in an hour, used where the speed or the length is not known.", "pt": "O peso cortado por hora, usado quando falta a velocidade ou o comprimento." } },
  { "name": "rollMinutes", "kind": "number", "rare": true, "label": { "en": "Minutes per roll", "pt": "Minutos por bobina" }, "hint": { "en": "The minutes that it takes to load and unload one roll.", "pt": "Os minutos para carregar e descarregar uma bobina." } },
  { "name": "setupMinutes", "kind": "number", "rare": true, "label": { "en": "Setup minutes", "pt": "Minutos de preparação" }, "hint": { "en": "The minutes that it takes to change the knife setting.", "pt": "Os minutos para trocar a montagem de facas." } },
  { "name": "instruction", "kind": "text", "rare": true, "label": { "en": "Instruction", "pt": "Instrução" }, "hint": { "en": "Text for the operator, printed on this machine's cut sheets.", "pt": "Texto para o operador, impresso nas folhas de corte desta máquina." } },
];

/** @type {DescribedField[]} */
export const remnants = [
  { "name": "minWidth", "kind": "number", "unit": "width", "rare": true, "label": { "en": "Narrowest remnant", "pt": "Sobra mínima" }, "hint": { "en": "A rest at least this wide goes back to stock.", "pt": "Um resto com esta largura ou mais volta ao estoque." } },
  { "name": "value", "kind": "number", "rare": true, "label": { "en": "Remnant value", "pt": "Valor da sobra" }, "hint": { "en": "The share of its cost, from 0 to 1, that a remnant is worth.", "pt": "A parte do custo, de 0 a 1, que uma sobra vale." } },
  { "name": "preference", "kind": "number", "rare": true, "label": { "en": "Remnant preference", "pt": "Preferência da sobra" }, "hint": { "en": "The preference that remnants get in the stock for the next job.", "pt": "A preferência das sobras no estoque do próximo trabalho." } },
];

/** @type {DescribedField[]} */
export const schedule = [
  { "name": "start", "kind": "date", "rare": true, "label": { "en": "Start date", "pt": "Data de início" }, "hint": { "en": "The day on which cutting starts. Empty: the day on which the plan is made.", "pt": "O dia em que o corte começa. Vazio: o dia em que o plano é feito." } },
  { "usual": 6, "name": "startHour", "kind": "number", "rare": true, "label": { "en": "Start hour", "pt": "Hora de início" }, "hint": { "en": "The hour at which a working day begins, such as 6.5 for half past six.", "pt": "A hora em que o dia de trabalho começa, como 6,5 para seis e meia." } },
  { "usual": 8, "name": "hoursPerDay", "kind": "number", "rare": true, "label": { "en": "Hours per day", "pt": "Horas por dia" }, "hint": { "en": "The hours that the machines work in a day.", "pt": "As horas que as máquinas trabalham por dia." } },
  { "usual": 5, "name": "daysPerWeek", "kind": "number", "rare": true, "label": { "en": "Days per week", "pt": "Dias por semana" }, "hint": { "en": "The working days of a week, counted from Monday.", "pt": "Os dias de trabalho por semana, contados de segunda-feira." } },
  { "usual": false, "name": "urgentFirst", "kind": "flag", "rare": true, "label": { "en": "Urgent first", "pt": "Urgentes primeiro" }, "hint": { "en": "Yes: the runs of urgent and early orders come first, before the fewest knife changes.", "pt": "Sim: os cortes de pedidos urgentes vêm primeiro, antes de poupar trocas de facas." } },
];

/** @type {DescribedField[]} */
export const stock = [
  { "name": "id", "kind": "text", "label": { "en": "Stock", "pt": "Estoque" }, "hint": { "en": "The name of a kind of roll, or the number of one coil. No two may be the same.", "pt": "O nome de um tipo de bobina, ou o número de uma bobina. Não pode se repetir." } },
  { "name": "width", "kind": "number", "unit": "width", "label": { "en": "Width", "pt": "Largura" }, "hint": { "en": "The width of the roll.", "pt": "A largura da bobina." } },
  { "name": "available", "kind": "number", "label": { "en": "On hand", "pt": "Disponível" }, "hint": { "en": "How many rolls there are. Empty: no limit.", "pt": "Quantas bobinas há. Vazio: sem limite." } },
  { "name": "weight", "kind": "number", "unit": "weight", "label": { "en": "Weight", "pt": "Peso" }, "hint": { "en": "The weight of one roll. Needed for orders by weight.", "pt": "O peso de uma bobina. Necessário para pedidos por peso." } },
  { "name": "length", "kind": "number", "unit": "length", "label": { "en": "Length", "pt": "Comprimento" }, "hint": { "en": "The length of one roll. Needed for orders by length or with a roll length.", "pt": "O comprimento de uma bobina. Necessário para pedidos por comprimento ou com comprimento do rolo." } },
  { "name": "cost", "kind": "number", "label": { "en": "Cost", "pt": "Custo" }, "hint": { "en": "The cost of one roll. Empty: its weight, else width times length, else width.", "pt": "O custo de uma bobina. Vazio: o peso; na falta dele, largura × comprimento, ou a largura." } },
  { "name": "trimCost", "kind": "number", "rare": true, "label": { "en": "Trim cost", "pt": "Custo da perda" }, "hint": { "en": "Charged for each unit of width lost as trim, on each roll.", "pt": "Cobrado por unidade de largura perdida, em cada bobina." } },
  { "name": "preference", "kind": "number", "rare": true, "label": { "en": "Preference", "pt": "Preferência" }, "hint": { "en": "The share of the cost, from 0 to below 1, that is waived so that this stock is used first.", "pt": "A parte do custo, de 0 a menos de 1, descontada para que este estoque seja usado primeiro." } },
  { "name": "grade", "kind": "text", "label": { "en": "Grade", "pt": "Qualidade" }, "hint": { "en": "The grade, which orders may ask for.", "pt": "A qualidade, que os pedidos podem exigir." } },
  { "name": "material", "kind": "text", "suggests": "materials", "rare": true, "label": { "en": "Material", "pt": "Material" }, "hint": { "en": "Stock serves only orders of the same material.", "pt": "O estoque só atende pedidos do mesmo material." } },
  { "usual": false, "name": "divisible", "kind": "flag", "rare": true, "label": { "en": "Divisible", "pt": "Divisível" }, "hint": { "en": "Yes: a run may use a fraction of a roll.", "pt": "Sim: um corte pode usar só parte de uma bobina." } },
  { "name": "maxRuns", "kind": "number", "rare": true, "label": { "en": "Most runs", "pt": "Máx. de cortes" }, "hint": { "en": "The most runs from this entry.", "pt": "O máximo de cortes deste estoque." } },
  { "name": "minShare", "kind": "number", "rare": true, "label": { "en": "Shortest pass", "pt": "Passada mínima" }, "hint": { "en": "For divisible stock, the least share of a roll that one run takes, such as 0.2.", "pt": "Em estoque divisível, a menor parte de uma bobina que um corte usa, como 0,2." } },
  { "name": "minRest", "kind": "number", "rare": true, "label": { "en": "Least rest", "pt": "Resto mínimo" }, "hint": { "en": "For divisible stock, the least share of a roll that may be left once it is begun.", "pt": "Em estoque divisível, a menor parte que pode restar de uma bobina começada." } },
  { "name": "rewindCost", "kind": "number", "rare": true, "label": { "en": "Rewind cost", "pt": "Custo de rebobinar" }, "hint": { "en": "For divisible stock, charged once if a roll is begun and not used up.", "pt": "Em estoque divisível, cobrado uma vez se uma bobina é começada e não é usada até o fim." } },
  { "name": "defects", "kind": "bands", "unit": "width", "rare": true, "label": { "en": "Defects", "pt": "Defeitos" }, "hint": { "en": "Bands that no piece may cover, measured from the left edge. In a cell: 300-340; 810-825.", "pt": "Faixas que nenhuma peça pode cobrir, medidas da borda esquerda. Na célula: 300-340; 810-825." } },
  { "name": "group", "kind": "text", "suggests": "groups", "rare": true, "label": { "en": "Been through", "pt": "Já passou por" }, "hint": { "en": "The process that this roll has already been through. It is slit by that process's cut.", "pt": "O processo pelo qual esta bobina já passou. Ela é cortada com as regras desse processo." } },
  { "usual": false, "name": "hold", "kind": "flag", "rare": true, "label": { "en": "On hold", "pt": "Bloqueado" }, "hint": { "en": "Yes: it stays in the stock but no plan may use it.", "pt": "Sim: fica no estoque, mas nenhum plano pode usá-lo." } },
];

/** @type {DescribedField[]} */
export const order = [
  { "name": "id", "kind": "text", "label": { "en": "Order", "pt": "Pedido" }, "hint": { "en": "The name or number of the order. No two may be the same.", "pt": "O nome ou número do pedido. Não pode se repetir." } },
  { "name": "width", "kind": "number", "unit": "width", "label": { "en": "Width", "pt": "Largura" }, "hint": { "en": "The width of the finished strip.", "pt": "A largura da fita acabada." } },
  { "name": "quantity", "kind": "number", "label": { "en": "Quantity", "pt": "Quantidade" }, "hint": { "en": "The amount ordered.", "pt": "A quantidade pedida." } },
  { "usual": "pieces", "name": "unit", "kind": "choice", "label": { "en": "Counted in", "pt": "Medido em" }, "hint": { "en": "What the quantity counts: pieces, weight or length.", "pt": "O que a quantidade mede: peças, peso ou comprimento." } },
  { "name": "min", "kind": "number", "label": { "en": "At least", "pt": "Mínimo" }, "hint": { "en": "The least to make; the quantity if empty. 0 makes the order a filler.", "pt": "O mínimo a produzir; se vazio, a quantidade. Com 0, o pedido é só de complemento." } },
  { "name": "max", "kind": "limit", "label": { "en": "At most", "pt": "Máximo" }, "hint": { "en": "The most to make, or “any”. If empty: the quantity for pieces, else any.", "pt": "O máximo a produzir, ou “livre”. Se vazio: a quantidade, em peças; nas outras medidas, livre." } },
  { "name": "group", "kind": "text", "suggests": "groups", "label": { "en": "Process", "pt": "Processo" }, "hint": { "en": "The process whose intermediates it is cut from. Empty: straight from the stock roll.", "pt": "O processo de cujas intermediárias a fita é cortada. Vazio: direto da bobina." } },
  { "name": "material", "kind": "text", "suggests": "materials", "rare": true, "label": { "en": "Material", "pt": "Material" }, "hint": { "en": "Stock serves only orders of the same material.", "pt": "O estoque só atende pedidos do mesmo material." } },
  { "name": "grades", "kind": "list", "rare": true, "label": { "en": "Grades", "pt": "Qualidades" }, "hint": { "en": "The grades of stock that may serve it. Empty: all.", "pt": "As qualidades que podem atendê-lo. Vazio: todas." } },
  { "usual": true, "name": "mixGrades", "kind": "flag", "rare": true, "label": { "en": "Mix grades", "pt": "Misturar qualidades" }, "hint": { "en": "No: the whole order comes from one grade.", "pt": "Não: o pedido todo sai de uma só qualidade." } },
  { "name": "value", "kind": "number", "rare": true, "label": { "en": "Strip value", "pt": "Valor da fita" }, "hint": { "en": "The worth of one strip, read only by “slitwise knapsack”. Empty: its width.", "pt": "O valor de uma fita, lido só por “slitwise knapsack”. Vazio: a largura." } },
  { "name": "priority", "kind": "number", "rare": true, "label": { "en": "Priority", "pt": "Prioridade" }, "hint": { "en": "When stock is short, higher priorities are made first.", "pt": "Se faltar estoque, as prioridades maiores são atendidas primeiro." } },
  { "name": "due", "kind": "date", "rare": true, "label": { "en": "Due", "pt": "Entrega" }, "hint": { "en": "Written as 2027-03-31. At equal priority, the earlier date is made first.", "pt": "Escrita como 31/03/2027. Com a mesma prioridade, a data mais próxima vem primeiro." } },
  { "name": "fillerValue", "kind": "number", "rare": true, "label": { "en": "Filler value", "pt": "Valor do complemento" }, "hint": { "en": "Credited for each unit made beyond the least. Needs an upper limit.", "pt": "Crédito por unidade produzida além do mínimo. Exige um máximo." } },
  { "name": "surplusCost", "kind": "number", "rare": true, "label": { "en": "Surplus cost", "pt": "Custo do excedente" }, "hint": { "en": "Charged for each unit made beyond the quantity.", "pt": "Cobrado por unidade produzida além da quantidade." } },
  { "name": "shortCost", "kind": "number", "rare": true, "label": { "en": "Shortage cost", "pt": "Custo da falta" }, "hint": { "en": "What each unit missing weighs when not every order can be met. Empty: 100 times the cost of its material.", "pt": "Quanto pesa cada unidade que faltar, se não for possível atender tudo. Vazio: 100 vezes o custo do material." } },
  { "name": "maxCoilWeight", "kind": "number", "unit": "weight", "rare": true, "label": { "en": "Heaviest coil", "pt": "Peso máximo" }, "hint": { "en": "A heavier strip is parted into equal lengths.", "pt": "Uma fita mais pesada é fracionada em partes iguais." } },
  { "name": "minCoilWeight", "kind": "number", "unit": "weight", "rare": true, "label": { "en": "Lightest coil", "pt": "Peso mínimo" }, "hint": { "en": "The least that a finished coil may weigh, after any parting.", "pt": "O mínimo que um rolo acabado pode pesar, depois de fracionado." } },
  { "name": "rollLength", "kind": "number", "unit": "length", "rare": true, "label": { "en": "Roll length", "pt": "Comprimento do rolo" }, "hint": { "en": "Makes the quantity a number of rolls of this length. One run winds one length.", "pt": "Faz da quantidade um número de rolos deste comprimento. Cada corte enrola um só comprimento." } },
  { "name": "otherWidths", "kind": "numbers", "unit": "width", "rare": true, "label": { "en": "Other widths", "pt": "Outras larguras" }, "hint": { "en": "Further widths that its strips may have.", "pt": "Outras larguras que as fitas podem ter." } },
  { "name": "made", "kind": "number", "rare": true, "label": { "en": "Made earlier", "pt": "Já produzido" }, "hint": { "en": "Made on earlier days. For information only: the quantity is what is still to make.", "pt": "Produzido em dias anteriores. Só informativo: a quantidade é o que falta produzir." } },
];

/** @type {DescribedField[]} */
export const materialLimits = [
  { "name": "edgeTrim", "kind": "number", "unit": "width", "label": { "en": "Edge trim", "pt": "Refilo" }, "hint": { "en": "The width lost at the two edges together.", "pt": "A largura perdida nas duas bordas somadas." } },
  { "name": "kerf", "kind": "number", "unit": "width", "rare": true, "label": { "en": "Kerf", "pt": "Perda na faca" }, "hint": { "en": "The width lost between two neighbouring pieces.", "pt": "A largura perdida entre duas peças vizinhas." } },
  { "name": "maxPieces", "kind": "number", "label": { "en": "Most pieces", "pt": "Máx. de peças" }, "hint": { "en": "The knife limit: the most pieces that one roll is cut into.", "pt": "O limite de facas: o máximo de peças por bobina." } },
  { "name": "maxIntermediates", "kind": "number", "rare": true, "label": { "en": "Most intermediates", "pt": "Máx. de intermediárias" }, "hint": { "en": "The most pieces of one roll that are intermediates.", "pt": "O máximo de intermediárias entre as peças de uma bobina." } },
  { "name": "maxTrim", "kind": "number", "unit": "width", "rare": true, "label": { "en": "Most trim", "pt": "Perda máxima" }, "hint": { "en": "The most width that may be lost from one roll.", "pt": "A maior largura que se pode perder de uma bobina." } },
  { "name": "maxTrimShare", "kind": "number", "rare": true, "label": { "en": "Most trim as a share", "pt": "Perda máxima relativa" }, "hint": { "en": "The most of a roll's width that may be lost, as a share: 0.04 is 4%.", "pt": "A maior parte da largura de uma bobina que se pode perder: 0,04 é 4%." } },
  { "name": "maxDistinctWidths", "kind": "number", "rare": true, "label": { "en": "Most widths", "pt": "Máx. de larguras" }, "hint": { "en": "The most different widths on one roll.", "pt": "O máximo de larguras diferentes em uma bobina." } },
];
