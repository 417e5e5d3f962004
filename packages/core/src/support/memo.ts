const failedKeys = new WeakMap<object, object[]>();

/** Computes once per object, and forgets the result along with the object. */
export function memo<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, { value: Value }>();
  return (key) => {
    let entry = known.get(key);
    try {
      if (!entry) known.set(key, (entry = { value: compute(key) }));
    } catch (error) {
      if (error instanceof Error) failedKeys.set(error, [...keysBehind(error), key]);
      throw error;
    }
    return entry.value;
  };
}

/** The objects for which memos were at work when an error was thrown, the innermost first. */
export function keysBehind(error: unknown): readonly object[] {
  return (error instanceof Error ? failedKeys.get(error) : undefined) ?? [];
}

/** Computes on first use. */
export function lazy<Value>(compute: () => Value): () => Value {
  let entry: { value: Value } | undefined;
  return () => (entry ??= { value: compute() }).value;
}
