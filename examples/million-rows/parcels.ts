export interface Parcel {
  readonly number: number;
  readonly destination: string;
  readonly kilograms: number;
  readonly status: Status;
}

export type Status = (typeof STATUSES)[number];

const STATUSES = ["Delivered", "Delivered", "Delivered", "In transit", "In transit", "Delayed"] as const;
const CITIES = "Accra Bergen Cusco Dublin Évora Fukuoka Geneva Hanoi İzmir Jaipur Kraków Lagos Montréal Nairobi".split(
  " ",
);

/** Made-up parcels, the same on every run. */
export function makeParcels(count: number): Parcel[] {
  let seed = 1;
  const random = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;
  return Array.from({ length: count }, (_, index) => ({
    number: index + 1,
    destination: CITIES[random(CITIES.length)],
    kilograms: (1 + random(3000)) / 100,
    status: STATUSES[random(STATUSES.length)],
  }));
}
