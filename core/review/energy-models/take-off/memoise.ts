/** A model is never edited, so what is worked out from it holds for as long as it lives. */
export function memoise<Key extends object, Value extends object>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}

export function byId<Item extends { id: string }>(
  items: readonly Item[],
): (id: string | undefined) => Item | undefined {
  const index = new Map<string | undefined, Item>(items.map((item) => [item.id, item]));
  return (id) => index.get(id);
}
