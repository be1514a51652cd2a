/** Adds an item to the list under a key, starting that list if there is none. */
export function appendTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}

/** Adds an item to those seen, and tells whether it was among them already. It takes one look-up, not two. */
export function isRepeat<Item>(seen: Set<Item>, item: Item): boolean {
  return seen.size === seen.add(item).size;
}
