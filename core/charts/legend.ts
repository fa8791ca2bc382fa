export * from '../base/plotting/legend.ts';
