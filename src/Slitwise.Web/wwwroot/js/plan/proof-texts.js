import { withTexts } from '../text/language.js';

export const { t, count } = withTexts({
  'Cost plus shortage': 'Custo mais falta',
  'Shortage, priced': 'Valor da falta',
  'bound {bound}, gap {gap}': 'limitante {bound}; distância {gap}',
  'no bound yet': 'ainda sem limitante',
  'Delivered': 'Entregue',
  'of {ordered} ordered': 'de {ordered} em pedidos',
  'Results by material': 'Resultados por material',
  'Proven best': 'Melhor provado',
  'proven': 'provado',
  'open': 'em aberto',
  'all met': 'todos atendidos',
  'cannot all be met': 'impossível atender a todos',
  'not all met in the time': 'nem todos atendidos no tempo',
});
