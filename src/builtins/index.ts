export * from './define.ts';
export * from './create-realm.ts';
