import { reserve } from './stock.js';

export async function checkOut(warehouse, item) {
  await reserve(warehouse, item);
  return 'Your order is on its way';
}
