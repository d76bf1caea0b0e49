// What the theory leaves undefined, and what to use instead. The page and the command say the same.

export const noProductWith = (name: string): string =>
  `${name} clones or merges, and the product is defined for linear rules only. Let the rules act on a graph one after the other: in Apply, or as in A * B |G>.`;

export const noCloningInDpo = (name: string): string =>
  `${name} clones, which DPO does not define: the pushout complement would not be unique. Switch the workspace to SqPO.`;

export const noMomentsWith = (feature: string): string =>
  `Moment equations are not defined here, because ${feature}. Simulate the model, or solve its master equation over the states.`;
