export async function reserve(warehouse, item) {
  const left = await warehouse.count(item);
  if (left === 0) return { error: `${item} is sold out` };
  await warehouse.take(item);
  return { success: true };
}
