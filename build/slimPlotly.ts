import { parseSync, Visitor, type ESTree, type Plugin } from 'vite';

const pathInPackages = (id: string): string => id.split('/node_modules/').at(-1) ?? id;

/** Replaces modules, named by their paths under node_modules, with the given exports. */
export function stubModules(stubs: Map<string, string>): Plugin {
  const unmet = new Set(stubs.keys());
  return {
    name: 'stub-modules',
    apply: 'build',
    enforce: 'pre',
    load(id): string | undefined {
      const path = pathInPackages(id);
      unmet.delete(path);
      return stubs.has(path) ? `module.exports = ${stubs.get(path)};` : undefined;
    },
    buildEnd(error): void {
      if (!error && unmet.size > 0)
        throw new Error(`The build never met ${[...unmet].join(', ')}. Update build/plotlyStubs.ts.`);
    },
  };
}

/** The name and body of `function f() {…}` or `exports.f = function () {…}`. */
function functionIn(statement: ESTree.Program['body'][number]): { name?: string; body?: ESTree.Span | null } {
  if (statement.type === 'FunctionDeclaration') return { name: statement.id?.name, body: statement.body };
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return {};
  const { left, right } = statement.expression;
  const isNamed = left.type === 'MemberExpression' && !left.computed && right.type === 'FunctionExpression';
  return isNamed ? { name: left.property.name, body: right.body } : {};
}

/** Has the named functions of modules throw, so that the bundler drops what only they used. */
export function dropFunctions(unused: Map<string, string[]>): Plugin {
  const unmet = new Set([...unused].flatMap(([path, names]) => names.map((name) => `${name} in ${path}`)));
  return {
    name: 'drop-functions',
    apply: 'build',
    enforce: 'pre',
    transform(code, id): string | undefined {
      const path = pathInPackages(id);
      const names = unused.get(path);
      if (!names) return undefined;
      let slim = code;
      for (const { name, body } of parseSync(id, code).program.body.map(functionIn).reverse()) {
        if (!name || !body || !names.includes(name)) continue;
        unmet.delete(`${name} in ${path}`);
        slim = `${slim.slice(0, body.start)}{ throw new Error('This build leaves out ${name}.'); }${slim.slice(body.end)}`;
      }
      return slim;
    },
    buildEnd(error): void {
      if (!error && unmet.size > 0)
        throw new Error(`The build never met ${[...unmet].join(', ')}. Update build/plotlyStubs.ts.`);
    },
  };
}

function withoutDescriptions(code: string, id: string): string {
  let slim = '';
  let copied = 0;
  new Visitor({
    Property({ key, value, shorthand }): void {
      if (key.type !== 'Identifier' || key.name !== 'description' || shorthand || value.start < copied) return;
      slim += `${code.slice(copied, value.start)}''`;
      copied = value.end;
    },
  }).visit(parseSync(id, code).program);
  return slim + code.slice(copied);
}

/** plotly's source carries its reference manual, as a `description` of each attribute. Its own bundles drop it too. */
export function dropPlotlyManual(): Plugin {
  let met = false;
  return {
    name: 'drop-plotly-manual',
    apply: 'build',
    enforce: 'pre',
    transform(code, id): string | undefined {
      if (!pathInPackages(id).startsWith('plotly.js/src/') || !code.includes('description:')) return undefined;
      const slim = withoutDescriptions(code, id);
      met ||= slim !== code;
      return slim;
    },
    buildEnd(error): void {
      if (!error && !met) throw new Error('The build met no description in plotly. Update build/slimPlotly.ts.');
    },
  };
}

/** The parts of d3 that plotly's maps, hierarchies, colour scales and pointer need, with the helpers named after them. */
const UNUSED_D3 = /\bd3[._](?:geo|layout|behavior|svg|scale|time(?!r)|dsv|[ct]sv|xhr|random|text|json|html|xml)\w*/;
const DEFINES_UNUSED = new RegExp(`^(?:var |function |\\()?${UNUSED_D3.source}`);

/** plotly's d3 is one function that hangs every part on one object, so no bundler can tell what is unused. */
export function pruneD3(): Plugin {
  let met = false;
  return {
    name: 'prune-d3',
    apply: 'build',
    enforce: 'pre',
    transform(code, id): string | undefined {
      if (pathInPackages(id) !== '@plotly/d3/d3.js') return undefined;
      let slim = code;
      let isOutermost = true;
      new Visitor({
        BlockStatement({ body, start, end }): void {
          if (!isOutermost) return;
          isOutermost = false;
          const kept = body.map((one) => code.slice(one.start, one.end)).filter((text) => !DEFINES_UNUSED.test(text));
          met = kept.length < body.length;
          slim = `${code.slice(0, start)}{${kept.join('\n')}}${code.slice(end)}`;
        },
      }).visit(parseSync(id, code).program);
      const [needed] = UNUSED_D3.exec(slim) ?? [];
      if (needed) throw new Error(`The rest of d3 needs ${needed}. Update build/slimPlotly.ts.`);
      return slim;
    },
    buildEnd(error): void {
      if (!error && !met) throw new Error('The build met no unused part of d3. Update build/slimPlotly.ts.');
    },
  };
}
