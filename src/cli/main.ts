#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { runProgram } from './program';
import { serveJobs } from './threads';

if (isMainThread) void runProgram(process.argv);
else serveJobs();
