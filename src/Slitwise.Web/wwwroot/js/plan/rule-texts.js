// The words for sets, passes, lanes and defects.
import { withTexts } from '../text/language.js';

export const { t, count } = withTexts({
  'Sets': 'Tiradas',
  '{n} set': '{n} tirada',
  '{n} sets': '{n} tiradas',
  '{sets} of {length}': '{sets} de {length}',
  'pass {n} of {passes}': 'passada {n} de {passes}',
  'already through {name}': 'já passou por {name}',
  'parted together into {n}': 'fracionada junto em {n}',
  'Lane {n}': 'Pista {n}',
  'Lane of {name}': 'Pista de {name}',
  'Defect from {from} to {to}': 'Defeito de {from} a {to}',
  'Rewinding': 'Rebobinamento',
  'Passes': 'Passadas',
  'Rewound': 'Rebobinado',
  'Working time': 'Horário de trabalho',
  'When the plant works. It sets the times of the runs, not which runs there are.':
    'Quando a fábrica trabalha. Define os horários dos cortes, não quais cortes há.',
});
