const MOST_KEYS = 5_000;

/**
 * Remembers what `make` gave for each key. The engine compiles entries and features by identity, so a vocabulary must
 * hand out the same objects again; and inputs bring new words without end, so the oldest keys are forgotten.
 */
export function memo<Value>(make: (key: string) => Value, most = MOST_KEYS): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    if (!values.has(key)) {
      if (values.size >= most) values.delete(values.keys().next().value!);
      values.set(key, make(key));
    }
    return values.get(key)!;
  };
}
