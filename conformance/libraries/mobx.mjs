import { action, autorun, computed, flow, observable, reaction, toJS } from 'mobx';

class Todo {
  @observable accessor title;
  @observable accessor done = false;
  constructor(title) {
    this.title = title;
  }
  @action toggle() {
    this.done = !this.done;
  }
}

class Store {
  @observable accessor todos = [];
  @observable accessor notes = new Map();
  @computed get open() {
    console.log('computing');
    return this.todos.filter(({ done }) => !done).map(({ title }) => title);
  }
  @action add = (...titles) => this.todos.push(...titles.map((title) => new Todo(title)));
}

class SyncedStore extends Store {
  @observable accessor state = { phase: 'idle', history: [] };
  @flow *sync() {
    this.state.phase = 'syncing';
    this.state.history.push(yield Promise.resolve(this.open.length));
    this.state.phase = 'done';
  }
}

const store = new SyncedStore();
const stop = autorun(() => console.log('open:', store.open));
autorun(() => console.log(toJS(store.state), toJS(store.notes)));
reaction(
  () => store.todos.length,
  (now, before) => console.log('count', before, '->', now),
);
const { add } = store;
add('write', 'test', 'ship');
store.todos[0].toggle();
store.notes.set('ship', { when: 'soon' });
await store.sync();
stop();
store.todos[1].toggle();
console.log(store.open);
