export * from './define.ts';
export * from './create-realm.ts';
export { DateObject } from './date/date-object.ts';
export { MapObject } from './map/constructor.ts';
export { EscapeRegExpPattern } from './regexp/escape.ts';
export { SetObject } from './set/constructor.ts';
export { WeakMapObject } from './weak-map.ts';
export { WeakSetObject } from './weak-set.ts';
