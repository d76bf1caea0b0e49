import { Meter } from '@engine/meter';

/** Lets no plain attempt finish, so that small cases take the route of large ones. */
export class ZeroBudgetMeter extends Meter {
  finishesWithin = () => false;
}
