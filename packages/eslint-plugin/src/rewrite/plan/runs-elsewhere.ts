import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking, dottedNameOf, lastNameOf, methodCallOn } from '../../syntax/calls.js';
import { enclosingFunction, type FunctionNode } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { memoize } from '../../syntax/memoize.js';
import { outermost } from '../../syntax/transparent.js';

// These patterns guess by name which calls take a function away from the file's imports.
/** Puppeteer, Playwright, WebDriver, browser extensions and worker helpers send its text to another realm. */
const SENDS_TEXT =
  /^(?:evaluate(?:All|Handle|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript|execute(?:Async|Script|AsyncScript)|useWebWorkerFn|useWorker|greenlet|workerize|String)$/;
const SENDS_TEXT_BY_FULL_NAME = /(?:^|\.)(?:(?:browser|driver|client)\.execute|cy\.origin|\w*[pP]ool\.exec)$/;
/** Test runners move it above the imports. */
const HOISTS = /^(?:vi|vitest|jest|rs)\.(?:mock|hoisted|unstable_mockModule)$/;

/** Whether the statement is in a function that runs where, or when, an import of the file is not there. */
export function runsElsewhere(statement: Node, sourceCode: SourceCode): boolean {
  for (let owner = enclosingFunction(statement); owner; owner = enclosingFunction(owner)) {
    if (isTakenAway(owner, sourceCode)) return true;
  }
  return false;
}

const isTakenAway = memoize((owner: FunctionNode, sourceCode: SourceCode): boolean => {
  const { parent } = outermost(owner);
  const declaration = owner.type === 'FunctionDeclaration' ? owner : parent?.type === 'VariableDeclarator' && parent;
  const [variable] = declaration && declaration.id ? sourceCode.getDeclaredVariables(declaration) : [];
  const uses = variable?.references.map(({ identifier }) => identifier) ?? [];
  return [owner, ...uses].some(takesAway) || uses.some(isInHoistedCall);
});

function takesAway(use: Node): boolean {
  const { parent } = outermost(use);
  if (parent?.type === 'TemplateLiteral') return parent.parent.type !== 'TaggedTemplateExpression';
  if (parent?.type === 'BinaryExpression') return parent.operator === '+';
  if (methodCallOn(use)?.name === 'toString') return true;

  // `chrome.scripting.executeScript({ func })`
  const isOption = parent?.type === 'Property' && /^func(?:tion)?$/.test(keyOf(parent) ?? '');
  const call = callTaking(isOption ? parent.parent : use);
  if (!call) return false;
  const fullName = dottedNameOf(call.callee) ?? '';
  return (
    SENDS_TEXT.test(lastNameOf(call.callee) ?? '') || SENDS_TEXT_BY_FULL_NAME.test(fullName) || HOISTS.test(fullName)
  );
}

/** A hoisted factory can still call a function that the file declares. */
function isInHoistedCall(use: Node): boolean {
  for (let owner = enclosingFunction(use); owner; owner = enclosingFunction(owner)) {
    const call = callTaking(owner);
    if (call && HOISTS.test(dottedNameOf(call.callee) ?? '')) return true;
  }
  return false;
}
