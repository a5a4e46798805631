import { parseSync, Visitor, type Plugin } from 'vite';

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
