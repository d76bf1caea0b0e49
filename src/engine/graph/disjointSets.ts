import { range } from '../arrays';

/** Union–find over 0 … size − 1. A set is named by its least member. */
export class DisjointSets {
  private readonly parent: number[];

  constructor(size: number) {
    this.parent = range(size);
  }

  find(member: number): number {
    const { parent } = this;
    while (parent[member] !== member) {
      parent[member] = parent[parent[member]];
      member = parent[member];
    }
    return member;
  }

  unite(a: number, b: number): void {
    const rootA = this.find(a);
    const rootB = this.find(b);
    this.parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }
}
