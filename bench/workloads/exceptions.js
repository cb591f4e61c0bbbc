// Throwing and catching errors through a few calls.
class ValidationError extends Error {
  constructor(field) {
    super(`${field} is invalid`);
    this.field = field;
  }
}

function checkAge(person) {
  if (person.age % 3 === 0) throw new ValidationError('age');
  return person.address.city.length;
}

function work() {
  let [valid, invalid, broken, closed] = [0, 0, 0, 0];
  const validate = (person) => {
    try {
      return checkAge(person);
    } finally {
      closed++;
    }
  };
  for (let age = 0; age < 300; age++) {
    try {
      valid += validate({ age, address: age % 10 ? { city: 'Oslo' } : undefined });
    } catch (error) {
      if (error instanceof ValidationError) invalid += error.field.length;
      else broken++;
    }
  }
  return [valid, invalid, broken, closed].join();
}
