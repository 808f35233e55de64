import { expose } from 'comlink';
import { readProblem } from '../formats/read';
import { isPlanFile, readPlan } from '../formats/read-plan';

const reader = { isPlanFile, readProblem, readPlan };

export type Reader = typeof reader;

expose(reader);
