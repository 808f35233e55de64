import { create } from 'zustand';

export interface StudyViewState {
  readonly tab: string;
  readonly size: string;
  readonly class: string;
}

/** Outlives the view, so that coming back from a row's map finds the table as it was left. */
export const useStudyView = create<StudyViewState>(() => ({ tab: '0', size: '', class: '' }));
