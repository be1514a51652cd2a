/** More than the names or patterns of a large spec. */
const MAX_REMEMBERED = 5000;

/** Remembers a pure function's result for each object, for as long as that object lives. */
export function perObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, { value: Value }>();
  return (key) => {
    let entry = known.get(key);
    if (entry === undefined) known.set(key, entry = { value: compute(key) });
    return entry.value;
  };
}

/** Remembers a pure function's results for a bounded number of texts. */
export function perText<Value>(compute: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, { value: Value }>();
  return (text) => {
    let entry = known.get(text);
    if (entry === undefined) {
      if (known.size >= MAX_REMEMBERED) known.clear();
      known.set(text, entry = { value: compute(text) });
    }
    return entry.value;
  };
}
