import { useStore } from 'zustand';
import { lessonStore } from '../../state/lessons/store';
import { useApp } from '../kit/use-app';

/** Whether the open document is a lesson's. */
export function useInLesson(): boolean {
  const lessonKey = useStore(lessonStore, (state) => state.bookmark?.key);
  return useApp((state) => state.documentKey === lessonKey);
}
