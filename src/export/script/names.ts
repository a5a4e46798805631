import { greekName } from '../../expression/greek';
import { isPartName } from '../../expression/scriptParts';

const KEYWORDS =
  'and as assert async await break class continue def del elif else except False finally for from global if import in is ' +
  'lambda None nonlocal not or pass raise return True try while with yield case catch classdef do elseif end endfor ' +
  'endfunction endif endparfor endswitch endwhile end_try_catch end_unwind_protect function otherwise parfor persistent ' +
  'spmd switch until unwind_protect unwind_protect_cleanup endarguments endclassdef endenumeration endevents ' +
  'endmethods endproperties endspmd varargin ans i j e';

/** Plain ASCII names that differ from each other, from the keywords, and from every word of some code. */
export function legalNames(wanted: string[], code: string): string[] {
  const taken = new Set(`${KEYWORDS} ${code.replace(/^\s*[#%].*$/gm, '')}`.match(/\w+/g));
  return wanted.map((text) => {
    let name = text.replace(/\W/gu, (letter) => greekName(letter) ?? `c${letter.codePointAt(0)}`).slice(0, 50);
    while (taken.has(name) || isPartName(name)) name += '_';
    taken.add(name);
    return name;
  });
}
