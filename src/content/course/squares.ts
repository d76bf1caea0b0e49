import { square } from '../examples/square';
import { lessonWorkspace } from './lessonWorkspace';

const TWO = 'a@0,0 b@1.2,0';
const DETOUR = `${TWO} c@0.6,0.6 a>c c>b`;
const GLUE = { A: TWO, B: DETOUR, C: `${TWO} b>a` };
const PATH = '1@0,0 2@1,0 3@2,0 1>2 2>3';

export const SQUARES_LESSON = lessonWorkspace(
  {
    id: 'squares',
    title: 'Pushouts and pullbacks',
    paper: 'section 2, on adhesive categories',
    steps: [
      {
        text: 'A morphism sends vertices to vertices and edges to edges, and keeps the ends of each edge. Here two of them leave A. Each vertex goes to the one of the same name.\n\nTheir pushout D is B and C, glued along A. Press **Play** to see it made, and point at any element to see where it comes from and where it goes.',
        show: { square: 'Glue' },
        point: 'Play',
      },
      {
        text: 'A morphism need not be injective. Here C has a single vertex for both $a$ and $b$, so D has too, and the detour closes to a ring.\n\nDrag $b$ of A onto $y$ of C, and see what that changes.',
        show: { square: 'Fold' },
      },
      {
        text: 'What makes D the pushout is that it comes before every rival. Any X that takes B and C, and agrees on A, takes D in exactly one way: the mediating arrow, whose images are marked ⇢.\n\nDrag $a$ of C onto $q$ of X. The rival then disagrees on A, and there is no such arrow.',
        show: { square: 'Rival' },
      },
      {
        text: 'Turn all arrows round, and gluing becomes pairing. The pullback A has an element for each pair, one from B and one from C, that meet in D.\n\nFor two parts of one graph, as here, that is what they have in common.',
        show: { square: 'Meet' },
      },
      {
        text: 'With all four corners drawn, the square says what it is. This one is a pullback, but no pushout: D has an edge that comes from nowhere.\n\nSelect that edge and delete it. Then the square is both.',
        show: { square: 'Check' },
        point: 'Kinds',
      },
      {
        text: 'In graphs the two constructions get on well. Take a pushout along an injective morphism, and any graph X over D. Pulling X back to B, C and A gives a cube, seen here from above, and its outer square is a pushout again: X falls apart along the seam of D, and is glued together there.\n\nThe converse holds too. Such a square is called van Kampen, and a category in which all these pushouts are so is adhesive. That is what the paper asks of its category. Press **Cube** to go back to the drawing, and try an X of your own.',
        show: { square: 'Seam', picture: 'diagram' },
        point: 'Cube',
      },
    ],
    exercises: [
      {
        kind: 'corner',
        text: 'Draw the pushout of $Task$. Names and places do not matter.',
        square: 'Task',
        answer: 'Answer',
        hint: 'Both ends of the edge of B go to one vertex of C. What does that make of the edge?',
      },
      {
        kind: 'kinds',
        text: 'Which kinds of square is $Riddle$?',
        square: 'Riddle',
        show: { tab: 'Edit', square: 'Glue' },
        hint: 'Two vertices meet in D. Does A know of that?',
      },
    ],
  },
  {},
  { Answer: '' },
  {
    squares: [
      square('Glue', { find: 'pushout', ...GLUE }),
      square('Fold', { find: 'pushout', A: TWO, B: DETOUR, C: 'x@0,0 y@1.2,0 x>y', AC: 'a>x b>x' }),
      square('Rival', {
        find: 'pushout',
        rival: 'pushout',
        A: 'a@0,0',
        B: `${TWO} a>b`,
        C: 'a@0,0 c@1.2,0 a>c',
        X: 'p@0,0 q@1,0 p>q q>q',
        BX: 'a>p b>q',
        CX: 'a>p c>q',
      }),
      square('Meet', {
        find: 'pullback',
        B: PATH,
        C: '2@1,0 3@2,0 4@1.5,0.7 2>3 3>4',
        D: `${PATH} 4@1.5,0.7 3>4 4>2`,
      }),
      square('Check', {
        A: 'a@0,0',
        B: `${TWO} a>b`,
        C: 'a@0,0 c@0.6,0.7 a>c',
        D: `${TWO} c@0.6,0.7 a>b a>c c>b`,
      }),
      square('Seam', {
        rival: 'vanKampen',
        A: 'b@1,0',
        B: 'a@0,0 b@1,0 a>b',
        C: 'b@1,0 c@2,0 b>c',
        D: 'a@0,0 b@1,0 c@2,0 a>b b>c',
        X: '1@0,0.35 2@1,0 3@1,0.7 4@2,0.35 1>2 1>3 3>4',
        XD: '1>a 2>b 3>b 4>c',
      }),
      square('Task', { find: 'pushout', A: TWO, B: `${TWO} a>b`, C: 'x@0,0 y@1,0 x>y', AC: 'a>x b>x' }),
      square('Riddle', { A: '', B: 'a@0,0', C: 'a@0,0', D: 'a@0,0' }),
    ],
  },
);

export const GLUING_LESSON = lessonWorkspace(
  {
    id: 'gluing',
    title: 'The gluing condition',
    paper: 'section 2, on pushout complements',
    steps: [
      {
        text: 'Deleting is gluing, read backwards. A is what a rule keeps, B what it finds, and D the graph. A pushout complement is a C that gives D again when B is glued to it.\n\nHere it is D without $b$ and its edge.',
        show: { square: 'Fits' },
        point: 'Play',
      },
      {
        text: 'Now D has a further edge at $b$. C cannot hold it, since C has no $b$, and gluing B on would not bring it back. So there is no complement: the edge dangles.\n\nChange the question to the final pullback complement. That one exists, and does without the edge.',
        show: { square: 'Dangles' },
        point: 'Question',
      },
      {
        text: 'Here $a$ and $b$ have one image, which would have to stay for $a$ and to go for $b$. Gluing never identifies what A does not hold, so again there is no complement.\n\nThese two reasons are the only ones. That neither occurs is the gluing condition.',
        show: { square: 'Identifies' },
      },
      {
        text: 'If A → B is not injective, a complement need not be unique. C may divide the vertex and hand its edge to either copy, or not divide it at all. Leaf through the three.\n\nThis is why DPO does not clone.',
        show: { square: 'Several' },
        point: 'Next solution',
      },
    ],
    exercises: [
      {
        kind: 'corner',
        text: 'Draw the pushout complement of $Task$. Names and places do not matter.',
        square: 'Task',
        answer: 'Answer',
        hint: 'Take from D just what B has and A lacks.',
      },
      {
        kind: 'kinds',
        text: 'Which kinds of square is $Riddle$?',
        square: 'Riddle',
        show: { tab: 'Edit', square: 'Fits' },
        hint: 'Does gluing B to C bring the edge back? Could C be any larger?',
      },
    ],
  },
  {},
  { Answer: '' },
  {
    squares: [
      square('Fits', {
        find: 'pushoutComplement',
        A: 'a@0,0',
        B: `${TWO} a>b`,
        D: `${TWO} c@0.6,0.7 a>b c>a`,
      }),
      square('Dangles', {
        find: 'pushoutComplement',
        A: 'a@0,0',
        B: `${TWO} a>b`,
        D: `${TWO} c@0.6,0.7 a>b c>a c>b`,
      }),
      square('Identifies', { find: 'pushoutComplement', A: 'a@0,0', B: TWO, D: 'x@0,0', BD: 'a>x b>x' }),
      square('Several', {
        find: 'pushoutComplement',
        A: 'a@0,0 b@0,0.7',
        B: 'a@0,0',
        D: 'a@0,0 c@1.2,0 a>c',
        AB: 'b>a',
      }),
      square('Task', { find: 'pushoutComplement', A: TWO, B: DETOUR, D: `${DETOUR} b>a b>b` }),
      square('Riddle', { A: '', B: 'a@0,0', C: 'b@1.2,0', D: `${TWO} a>b` }),
    ],
  },
);
