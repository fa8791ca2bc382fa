import type { Facts } from '../../review/facts.ts';
import type { Route } from './edition.ts';
import { setup } from './fields.ts';

export { mayBeNonResidential, mayBeResidential, mayBeVentilated } from './fields.ts';

export const isRenewal = (facts: Facts) => facts.get(setup.procedure) === 'renewal';
export const mayBeCertification = (facts: Facts) => !isRenewal(facts);

/** A route that is still missing rules nothing out. A renewal is on none. */
export function onRoutes(...routes: Route[]): (facts: Facts) => boolean {
  return (facts) => {
    const route = facts.get(setup.route);
    return mayBeCertification(facts) && (route === undefined || routes.includes(route));
  };
}

export const mayBeNew = onRoutes('N');
export const mayBeRenovation = onRoutes('S', 'R');
export const mayBeSeal = onRoutes('R');
export const isRouteS = (facts: Facts) => facts.get(setup.route) === 'S';
