// Every reader turns its format into this one table; `toProblem` does the rest.
import type { Point, Problem } from '../../model/problem';
import type { Meaning } from '../reading';
import type { SpeedUnit, Unit } from './units';

export interface Row {
  /** Where the user finds it, to start a message: "Line 12". */
  readonly where: string;
  readonly cells: readonly string[];
  /** The line before it was split. */
  readonly text?: string;
  /** The file's structure says that this row is the depot. */
  readonly depot?: boolean;
  /** An empty line stands before it. */
  readonly afterGap?: boolean;
  /** It opens a quotation that would swallow the rows below, so the mark was read as text. */
  readonly strayQuote?: boolean;
}

type Stated = Pick<
  Problem,
  'name' | 'capacity' | 'vehicles' | 'speed' | 'rounding' | 'departure' | 'geographic' | 'clock'
>;

/** What a file says outside its rows. */
export type Facts = { -readonly [Key in keyof Stated]?: Stated[Key] } & {
  /** `own` is the problem's own units. Each of these is absent where the file does not say. */
  speedUnit?: SpeedUnit | 'own';
  capacityUnit?: Unit;
  serviceUnit?: Unit;
  /** A program wrote the file, so a number is never a clock time in disguise. */
  literal?: boolean;
  /** A cell with two numbers was taken for degrees, in an order that no header gives. */
  guessedDegrees?: boolean;
  /** How many customers the file says it has, with or without the depot. */
  count?: number;
  /** For every customer. */
  service?: number;
  depot?: Point;
  /** The depot's id, or its row counted from 0 where there are no ids. */
  depotId?: string;
  /** A second, different capacity. */
  otherCapacity?: number;
  decimal?: '.' | ',';
  /** Numbers above the table that have no label. */
  bare?: number[];
};

export interface Table {
  /** One for each column; empty where there is none. */
  readonly headers: readonly string[];
  readonly rows: readonly Row[];
  readonly facts: Facts;
  /** Set where the format itself fixes the columns. */
  readonly columns?: readonly Meaning[];
  readonly separator?: string;
}

/** What a reader has to tell the user. Any question makes the reading unsure. */
export interface Notes {
  readonly notices: string[];
  readonly questions: string[];
}

export const columnOf = (rows: readonly Row[], index: number) => rows.map((row) => row.cells[index] ?? '');

export const filled = (cells: readonly string[]) => cells.filter((cell) => cell !== '');

export const widthOf = (rows: readonly Row[]) =>
  rows.reduce((width, row) => Math.max(width, row.cells.length), 0);

export const textOf = (row: Row) => filled(row.cells).join(' ');
