import { lazy, type ComponentType } from 'react';
import { PlanView } from './PlanView';

export interface View {
  readonly id: string;
  readonly label: string;
  /** Fills the page below the header. */
  readonly Content: ComponentType;
}

/** The views of the header, in order. All but the first load on demand. */
export const VIEWS: readonly View[] = [
  { id: 'plan', label: 'Plan', Content: PlanView },
  { id: 'compare', label: 'Compare', Content: lazy(() => import('../compare/CompareView')) },
  { id: 'study', label: 'Study', Content: lazy(() => import('../study/StudyView')) },
  { id: 'lessons', label: 'Lessons', Content: lazy(() => import('../lessons/LessonsView')) },
];
