import { withTexts } from '../text/language.js';

export const { t, count } = withTexts({
  '{unit} with the sign changed': '{unit} com o sinal trocado',
  'Read as this kind of file was last time.': 'Lido como este tipo de arquivo foi da última vez.',
  'Rolls on hand': 'Bobinas disponíveis',
  'Rolls on hand: detect': 'Bobinas disponíveis: detectar',
  'No limit to the rolls': 'Sem limite de bobinas',
  'Correct the choices below, or the file.': 'Corrija as escolhas abaixo, ou o arquivo.',
  'Forget': 'Esquecer',
  'Your answers, which are kept for the next file with these headers:': 'Suas respostas, guardadas para o próximo arquivo com estes cabeçalhos:',
  'Take back “{option}”': 'Retirar “{option}”',
  'Only rows where': 'Só as linhas em que',
  'Status=open': 'Situação=aberto',
  '{n} note on what was assumed': '{n} nota sobre o que foi suposto',
  '{n} notes on what was assumed': '{n} notas sobre o que foi suposto',
});
