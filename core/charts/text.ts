export * from '../base/plotting/text.ts';
