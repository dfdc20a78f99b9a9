/** Adds an object to a record of objects by id, and returns it. Assigning to the id `__proto__` would not. */
export function put<Value>(record: Record<string, Value>, id: string, value: Value): Value {
  if (id !== "__proto__") record[id] = value;
  else Object.defineProperty(record, id, { value, enumerable: true, writable: true, configurable: true });
  return value;
}
