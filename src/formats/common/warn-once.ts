type Warn = (message: string) => void;

/** Passes on the first warning of each topic, which is its message unless it is given, up to the `most` in all. */
export function oncePerTopic(warn: Warn, most = Infinity): (message: string, topic?: string) => void {
  const topics = new Set<string>();
  return (message, topic = message) => {
    if (topics.size >= most || topics.has(topic)) return;
    topics.add(topic);
    warn(message);
  };
}

export function firstOnly(warn: Warn): Warn {
  return oncePerTopic(warn, 1);
}
