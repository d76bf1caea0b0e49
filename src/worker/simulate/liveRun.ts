import { boxAround, centreOf, clamp, minus } from '@drawing/geometry';
import { positioned } from '@drawing/layout/layout';
import { settle } from '@drawing/layout/settle';
import type { Meter } from '@engine/meter';
import { randomFor } from '@engine/stochastic/simulation/random';
import type { RunPlan } from '@engine/stochastic/simulation/runs';
import { Simulation } from '@engine/stochastic/simulation/simulation';
import {
  elementsOf,
  EMPTY_FIGURE,
  MAX_DRAWN_ELEMENTS,
  positionOf,
  positionsOf,
  withPositions,
  type Element,
  type Figure,
  type Point,
} from '@workspace/figure/figure';
import type { IdStyle } from '@workspace/figure/ids';
import { ruleBetween } from '@workspace/figure/span';
import type { Translator } from '@workspace/figure/translation';
import { compileModel } from '@workspace/model/compileModel';
import { findItem, type Workspace } from '@workspace/workspace';

export interface RunPoint {
  readonly time: number;
  readonly values: readonly number[];
}

export interface RunFrame {
  readonly time: number;
  readonly events: number;
  /** The transition of the last event. */
  readonly fired?: number;
  /** The graph, in which what has just come or gone has that fate. Missing while it is too large to follow. */
  readonly change?: Figure;
  readonly size: number;
  readonly matches: readonly number[];
  /** The observables from the start until now. */
  readonly history: readonly RunPoint[];
  /** Why the run is over, once it is. */
  readonly end?: { readonly kind: 'dead' | 'time' } | { readonly kind: 'limit'; readonly reason: string };
}

/** A graph is drawn until it has this many elements, or twice as many as at the start. */
const LEAST_FOLLOWED = 400;

/** The history has a point in each of so many parts of the time, which are narrower than a pixel of the plot. */
const PARTS_OF_TIME = 2000;

let running: LiveRun | undefined;

/** One run of the ensemble, which this worker then takes a few events at a time. */
export function startRun(workspace: Workspace, plan: RunPlan, index: number, meter: Meter): RunFrame {
  running = new LiveRun(workspace, plan, index, meter);
  return running.advance(0);
}

export function advanceRun(count: number): RunFrame {
  if (!running) throw new Error('No run has been started.');
  return running.advance(count);
}

class LiveRun {
  private readonly simulation: Simulation;
  private readonly translator: Translator;
  private readonly vertexId: IdStyle;
  private readonly edgeId: IdStyle;
  /** The user's vertices stay where they were drawn, and new ones find room round them. */
  private readonly drawnPositions: ReadonlyMap<string, Point>;
  private readonly largestFollowed: number;
  private shown?: Figure;
  private readonly history: RunPoint[];
  private partsDone = 0;
  private eventsRecorded = 0;

  constructor(
    workspace: Workspace,
    private readonly plan: RunPlan,
    index: number,
    meter: Meter,
  ) {
    const { model, calculator } = compileModel(workspace, meter);
    this.translator = calculator.translator;
    this.simulation = new Simulation(model, randomFor(plan.seed, index), plan, meter);
    const drawn = findItem(workspace, workspace.model?.initial)?.figure ?? EMPTY_FIGURE;
    this.vertexId = idsBySerial(drawn.vertices, '');
    this.edgeId = idsBySerial(drawn.edges, 'e');
    this.drawnPositions = positionsOf(centred(drawn));
    this.largestFollowed = clamp(2 * this.simulation.graph.size, LEAST_FOLLOWED, MAX_DRAWN_ELEMENTS);
    this.history = [{ time: 0, values: this.simulation.observe() }];
  }

  advance(count: number): RunFrame {
    const { simulation, history } = this;
    const goal = simulation.events + count;
    let fired: number | undefined;
    while (
      this.partsDone < PARTS_OF_TIME &&
      !simulation.exceeded &&
      (simulation.events < goal || simulation.isDead)
    )
      fired = this.stepWithinPart() ?? fired;
    const isOver = this.partsDone === PARTS_OF_TIME;
    const { time, events, exceeded: reason, isDead, graph } = simulation;
    const end = reason
      ? ({ kind: 'limit', reason } as const)
      : isOver
        ? ({ kind: isDead ? 'dead' : 'time' } as const)
        : undefined;
    return {
      time,
      events,
      fired,
      end,
      size: graph.size,
      change: this.redraw(count === 1),
      matches: simulation.matchCounts(),
      history:
        events > this.eventsRecorded ? [...history, { time, values: simulation.observe() }] : [...history],
    };
  }

  /** Takes the next event of this part of the time, or else records how the part ends. */
  private stepWithinPart(): number | undefined {
    const { simulation, plan } = this;
    const time = plan.until * ((this.partsDone + 1) / PARTS_OF_TIME);
    const transition = simulation.step(time);
    if (transition !== undefined) return transition;
    if (++this.partsDone === PARTS_OF_TIME || simulation.events > this.eventsRecorded)
      this.history.push({ time, values: simulation.observe() });
    this.eventsRecorded = simulation.events;
    return undefined;
  }

  private redraw(showsChange: boolean): Figure | undefined {
    const [before, now] = [this.shown, this.figure()];
    if (!now) return (this.shown = undefined);
    const placed = before ? withPositions(now, positionsOf(before)) : this.firstPlaced(now);
    const change = ruleBetween(before ?? placed, placed);
    const isRewired = elementsOf(change).some(({ fate }) => fate !== 'keep');
    this.shown = isRewired ? settle(placed, (id) => this.drawnPositions.has(id)) : placed;
    return showsChange ? withPositions(change, positionsOf(this.shown)) : this.shown;
  }

  private firstPlaced(figure: Figure): Figure {
    const placed = positioned(withPositions(figure, this.drawnPositions));
    return this.drawnPositions.size > 0 ? placed : centred(placed);
  }

  private figure(): Figure | undefined {
    const { graph } = this.simulation;
    if (graph.size > this.largestFollowed) return undefined;
    const { from, vertices, edges } = graph.snapshot();
    return this.translator.graphFigure(from, {
      vertices: vertices.map((slot) => this.vertexId(graph.vertexSerials[slot])),
      edges: edges.map((slot) => this.edgeId(graph.edgeSerials[slot])),
    });
  }
}

/** The elements of the start keep their ids. Later ones are numbered on from the highest number among those. */
function idsBySerial(start: readonly Element[], prefix: string): IdStyle {
  const numbered = new RegExp(`^${prefix}(\\d+)$`);
  const highest = start
    .map(({ id }) => BigInt(numbered.exec(id)?.[1] ?? 0))
    .reduce((most, number) => (number > most ? number : most), 0n);
  return (serial) => start.at(serial)?.id ?? `${prefix}${highest + BigInt(serial - start.length + 1)}`;
}

function centred(figure: Figure): Figure {
  const centre = centreOf(boxAround(figure.vertices.map(positionOf)));
  return {
    ...figure,
    vertices: figure.vertices.map((vertex) => ({ ...vertex, at: vertex.at && minus(vertex.at, centre) })),
  };
}
