#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';

// Loaded apart, so that a worker thread does not spend its time limit on the readers and the commands.
if (isMainThread) void import('./program').then(({ runProgram }) => runProgram(process.argv));
else void import('./threads').then(({ serveJobs }) => serveJobs());
