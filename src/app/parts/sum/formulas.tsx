import { InlineMath, MathName } from '@ui/math/Math';

export const ProductFormula = ({ second, first }: { second: string; first: string }) => (
  <InlineMath>
    <MathName name={second} /> ⊙ <MathName name={first} />
  </InlineMath>
);

export const ActionFormula = ({ rule, graph }: { rule: string; graph: string }) => (
  <InlineMath>
    <MathName name="rho" />(<MathName name={rule} />
    )&thinsp;|
    <MathName name={graph} />⟩
  </InlineMath>
);
