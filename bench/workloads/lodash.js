// lodash, on a list of records.
const people = _.times(40, (id) => ({ id, name: `person number ${id}`, team: { size: id % 6 }, tags: [id % 4, [id]] }));

function work() {
  const teams = _.groupBy(people, 'team.size');
  const sorted = _.orderBy(people, ['team.size', 'id'], ['desc', 'asc']);
  const copy = _.cloneDeep(people.slice(0, 8));
  return [
    _.map(teams, (members) => _.sumBy(members, 'id')),
    sorted[0].id,
    _.isEqual(copy, people.slice(0, 8)),
    _.uniq(_.flattenDeep(_.map(people, 'tags'))).length,
    _.camelCase(people[7].name),
    _.merge({}, people[1], { team: { lead: 3 } }).team.lead,
  ].join();
}
