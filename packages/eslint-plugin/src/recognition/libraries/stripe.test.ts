import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { memberOf } from '../../model/abstract-values.js';
import { stripe } from './stripe.js';

// The package only loads a script from Stripe's servers, so its declarations are all that can be tested here.
const entry = join(dirname(createRequire(import.meta.url).resolve('@stripe/stripe-js')), '../dist/index.d.ts');
const program = ts.createProgram([entry], { strict: true, lib: ['lib.es5.d.ts'], types: [] });
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));

/** The keys of each object that a method may promise. */
function keysPromisedBy(method) {
  const signatures = checker.getTypeOfSymbol(method).getCallSignatures();
  const promised = signatures.map((signature) => checker.getAwaitedType(signature.getReturnType()));
  const variants = promised.flatMap((type) => (type.isUnion() ? type.types : [type]));
  return variants.flatMap((variant) => variant.getProperties().map(({ name }) => name));
}

it.each(['Stripe', 'StripeElements'])('has the keys that %s declares for each method', (typeName) => {
  const row = stripe['@stripe/stripe-js'][`type ${typeName}`];
  const declared = checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === typeName));
  const known = declared.getProperties().filter(({ name }) => memberOf(row, name)?.returns.kind === 'promise');
  expect(known.map(({ name }) => name)).toContain(typeName === 'Stripe' ? 'confirmCardPayment' : 'submit');
  for (const method of known) {
    const { roles } = memberOf(row, method.name).returns.of.shape;
    expect(keysPromisedBy(method), method.name).toEqual(expect.arrayContaining([...roles.keys()]));
  }
});
