import 'reflect-metadata';
import { Container, decorate, inject, injectable, multiInject, optional, postConstruct } from 'inversify';

class Engine {
  constructor() {
    console.log('made an engine');
  }
}

class Car {
  constructor(engine, wheels, radio) {
    Object.assign(this, { engine, wheels, radio });
  }
  start() {
    console.log('started with', this.wheels.length);
  }
}

// What TypeScript emits for experimentalDecorators and emitDecoratorMetadata.
Reflect.defineMetadata('design:paramtypes', [Engine, Array, Object], Car);
decorate(multiInject('wheel'), Car, 1);
decorate([inject('radio'), optional()], Car, 2);
decorate(postConstruct(), Car, 'start');
for (const each of [Engine, Car]) decorate(injectable(), each);

const container = new Container();
container.bind(Engine).toSelf().inSingletonScope();
container.bind(Car).toSelf();
for (const side of ['left', 'right']) container.bind('wheel').toConstantValue(side);
container.bind('late').toDynamicValue(async () => 'resolved');

const cars = [container.get(Car), container.get(Car)];
console.log(cars, cars[0].engine === cars[1].engine, await container.getAsync('late'));
try {
  container.get('absent');
} catch (error) {
  console.log(error.message);
}
