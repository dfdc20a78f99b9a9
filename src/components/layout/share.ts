export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}

/** Splits pixels by weight into whole numbers that add up to the amount. */
export function share(amount: number, weights: readonly number[]): number[] {
  const total = sum(weights);
  let weightSoFar = 0;
  let given = 0;
  return weights.map((weight) => {
    weightSoFar += weight;
    const part = total > 0 ? Math.round((amount * weightSoFar) / total) - given : 0;
    given += part;
    return part;
  });
}
