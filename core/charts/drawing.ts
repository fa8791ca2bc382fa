export * from '../base/drawing.ts';
