import { createStore } from 'zustand/vanilla';

export interface Notice {
  /** Errors and warnings stay until dismissed; the rest leave by themselves. */
  readonly tone: 'info' | 'warning' | 'error';
  readonly text: string;
  readonly details?: readonly string[];
  readonly action?: { readonly label: string; readonly run: () => void };
  /** A newer notice on the same topic replaces the older. */
  readonly topic?: string;
}

const MAX_NOTICES = 3;

export const noticeStore = createStore<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export const topicOf = (notice: Notice) => notice.topic ?? notice.text;

export function notify(notice: Notice): void {
  dismiss(topicOf(notice));
  noticeStore.setState(({ notices }) => ({ notices: [...notices, notice].slice(-MAX_NOTICES) }));
}

export function dismiss(topic: string): void {
  noticeStore.setState(({ notices }) => ({ notices: notices.filter((notice) => topicOf(notice) !== topic) }));
}

/** Those that would have left by themselves. */
export function dismissRemarks(): void {
  for (const notice of noticeStore.getState().notices) if (notice.tone === 'info') dismiss(topicOf(notice));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
