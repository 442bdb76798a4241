% Finding a rule for a power or product in a monomial.
%
%   monomial ::= (power ...), in the order of a term
%   uses     ::= ((tail of the monomial . degree taken from its first power) ...), last one first
%   span     ::= (monomial . the tail of it that may not be used)
%   search   ::= (rule memory . span)
%   hit      ::= (rule instance uses)
%   redex    ::= (powers before, instance, how often, powers after)
%   instance ::= (replacement . its quotient, once that is known)
%   index    ::= an eq table from keys to (t . the rules that are filed there)
%
% The key of a kernel pattern is the kernel itself, its operator if it has free variables, or
% anything if even that is open. A rule is filed under its first key; the others are only noted.

fluid '(term_rules!* term_index!* ncmp!*);

inline procedure search_rule search; car search;
inline procedure search_memory search; cadr search;
inline procedure search_span search; cddr search;

inline procedure hit_rule hit; car hit;
inline procedure hit_instance hit; cadr hit;
inline procedure hit_uses hit; caddr hit;

inline procedure make_instance replacement; replacement . nil;

symbolic procedure pattern_key pattern;
   if not has_free_variable pattern then unique_kernel pattern
   else if atom pattern or is_free_variable car pattern then 'anything!*
   else if has_open_degree pattern then pattern_key cadr pattern
   else car pattern;

% A pattern such as x^~n, which a whole power of another kernel can match.
symbolic procedure has_open_degree pattern;
   eqcar(pattern, 'expt) and is_free_variable caddr pattern;

% Programs bind term_rules!* without notice, so term_index!* is (the rules indexed . index).
symbolic procedure term_index();
   if term_index!* and car term_index!* eq term_rules!* then cdr term_index!*
   else begin scalar index;
      index := mkhash(16, 0, 2);
      for each rule in reverse term_rules!* do <<
         for each power in rule_pattern rule do <<
            index_entry(index, pattern_key car power);
            if has_open_degree car power then index_entry(index, 'expt) >>;
         file_rule(index, rule) >>;
      for each rule in get('expt, 'opmtch) do
         if has_open_degree rule_pattern rule then
            index_entry(index, pattern_key rule_pattern rule);
      term_index!* := term_rules!* . index;
      return index
   end;

symbolic procedure index_entry(index, key);
   gethash(key, index) or (<<puthash(key, index, entry); entry>> where entry = {t});

symbolic procedure file_rule(index, rule);
   begin scalar pattern, entry;
      pattern := caar rule_pattern rule;
      entry := index_entry(index,
                           if has_open_degree pattern then 'anything!* else pattern_key pattern);
      rplacd(entry, rule . cdr entry)
   end;

% The test for the kernels that a rule may concern. Any noncommuting one keeps others apart.
symbolic procedure rule_kernel_test index;
   if term_index_is_open index then function(lambda kernel; kernel neq 'k!*)
   else function(lambda kernel;
      gethash(kernel, index) or pairp kernel and (sfp kernel or gethash(car kernel, index))
         or ncmp!* and noncomp kernel);

symbolic procedure term_index_is_open index; gethash('anything!*, index);

% The rules that may fit the monomial, newest first.
symbolic procedure candidate_rules(monomial, index);
   begin scalar entries, entry, rules;
      for each power in monomial do <<
         if (entry := gethash(car power, index)) and not(entry memq entries) then
            entries := entry . entries;
         if pairp car power and (entry := gethash(caar power, index))
               and not(entry memq entries) then
            entries := entry . entries >>;
      if entry := term_index_is_open index then entries := entry . entries;
      for each found in entries do rules := merge_rules(cdr found, rules);
      return rules
   end;

% Rules for powers come before those for products.
symbolic procedure find_redex(monomial, index, memory);
   begin scalar rules;
      rules := candidate_rules(monomial, index);
      return redex_of(monomial, first_hit(rules, nil, monomial . nil, memory))
         or get('expt, 'opmtch) and find_open_power monomial
         or cdr monomial and redex_of(monomial, find_product(rules, monomial, memory))
   end;

% Of several products, the one that is complete soonest in the monomial is taken.
symbolic procedure find_product(rules, monomial, memory);
   begin scalar found, sooner;
      found := first_hit(rules, t, monomial . nil, memory);
      while found and cdr rules
            and (sooner := first_hit(rules, t, monomial . last_used(monomial, found), memory)) do
         found := sooner;
      return found
   end;

symbolic procedure last_used(monomial, hit);
   begin scalar latest;
      for each tail on monomial do if atsoc(tail, hit_uses hit) then latest := tail;
      return latest
   end;

% The hit of the first rule that fits, among those for products or those for powers.
symbolic procedure first_hit(rules, productp, span, memory);
   begin scalar rule, found;
      while rules and null found do <<
         rule := pop rules;
         if productp eq pairp cdr rule_pattern rule then
            found := match_factors(rule . memory . span, factors_to_match rule_pattern rule, nil,
                                   trie_child(memory_instances memory, rule)) >>;
      return found
   end;

symbolic procedure redex_of(monomial, hit);
   hit and make_redex(monomial, hit_uses hit, hit_instance hit, repetitions hit);

symbolic procedure find_open_power monomial;
   begin scalar tail, replacement;
      tail := monomial;
      while tail and not(pdeg car tail neq 1 and not sfp caar tail
            and (replacement := opmtch power_as_prefix car tail)) do
         tail := cdr tail;
      return tail and make_redex(monomial, {tail . pdeg car tail}, make_instance replacement, 1)
   end;

symbolic procedure power_as_prefix power;
   if eqcar(car power, 'expt) then
      {'expt, cadr car power, prefix_multiple(caddr car power, pdeg power)}
   else {'expt, car power, pdeg power};

% Of two commuting factors with one operator, the second takes the first kernel, as in REDUCE.
symbolic procedure factors_to_match pattern;
   if cdr pattern and null cddr pattern and pairp caar pattern
         and eqcar(caadr pattern, caaar pattern) and not noncomp caar pattern then
      reverse pattern
   else pattern;

% Tries the powers of the span for the first of the factors. The node stands for the uses so far.
% A noncommuting factor can only be the next such power after an earlier one.
symbolic procedure match_factors(search, factors, uses, node);
   begin scalar earlier, tail, stop, found;
      earlier := uses and noncomp caar factors and noncommuting_uses uses;
      tail := if earlier then cdaar earlier else car search_span search;
      stop := cdr search_span search;
      while not(tail eq stop) and null found do <<
         if may_match(caar factors, caar tail) and not(uses and atsoc(tail, uses))
               and (null ncmp!* or null uses or may_follow(tail, uses)) then
            found := match_factor_at(tail, search, factors, uses, node);
         tail := if earlier and noncomp caar tail then stop else cdr tail >>;
      return found
   end;

symbolic procedure match_factor_at(tail, search, factors, uses, node);
   begin scalar wanted, degree;
      wanted := pdeg car factors;
      degree := pdeg car tail;
      node := trie_child(node, caar tail);
      return wanted = 1 and degree neq 1 and has_open_degree caar factors
            and match_rest(search, cdr factors, (tail . degree) . uses, trie_child(node, degree))
         or (if rule_is_exact search_rule search then degree = wanted
             else degree / wanted > 0 or degree / wanted < 0 and null uses and null cdr factors)
            and match_rest(search, cdr factors, (tail . wanted) . uses, node)
   end;

% The node keeps whether the uses fit the factors so far, and after the last factor the instance.
symbolic procedure match_rest(search, factors, uses, node);
   <<if null trie_value node then
        trie_set_value(node,
           fit_uses(search_rule search, uses, null factors, search_memory search) or 'none);
     if trie_value node eq 'none then nil
     else if factors then match_factors(search, factors, uses, node)
     else {search_rule search, trie_value node, uses}>>;

symbolic procedure fit_uses(rule, uses, is_complete, memory);
   begin scalar factors, patterns, subjects;
      factors := factors_to_match rule_pattern rule;
      for each use in reverse uses do <<
         patterns := caar factors . patterns;
         subjects := (if cdr use = pdeg pop factors then caaar use else power_as_prefix caar use)
            . subjects >>;
      if is_complete and not is_closed_rule rule then memory_end_with_statement memory;
      return match_arguments(reversip patterns, reversip subjects, nil, function(lambda bindings;
         not is_complete or accept_rule(rule, bindings)))
   end;

symbolic procedure may_match(pattern, kernel);
   if sfp kernel then nil
   else if atom pattern then pattern eq kernel or is_free_variable pattern
   else eqcar(kernel, car pattern) or car pattern eq 'expt or is_free_variable car pattern;

% Noncommuting factors must stand side by side in the rule's order, the inner ones used up.
symbolic procedure may_follow(tail, uses);
   begin scalar earlier;
      earlier := noncomp caar tail and noncommuting_uses uses;
      return null earlier or next_noncommuting cdaar earlier eq tail
         and (cdar earlier = pdeg caaar earlier or null noncommuting_uses cdr earlier)
   end;

% The uses from the first noncommuting one on.
symbolic procedure noncommuting_uses uses;
   if null uses or noncomp caaaar uses then uses else noncommuting_uses cdr uses;

symbolic procedure next_noncommuting monomial;
   if null monomial or noncomp caar monomial then monomial else next_noncommuting cdr monomial;

% A power, or a product of given commuting kernels, is replaced as often as it fits.
symbolic procedure repetitions hit;
   if cdr hit_uses hit and (ncmp!* or has_free_variable rule_pattern hit_rule hit) then 1
   else apply('min, for each use in hit_uses hit collect pdeg caar use / cdr use);

% What is left of the last noncommuting factor, and all after it, follows the replacement.
symbolic procedure make_redex(monomial, uses, instance, count);
   begin scalar pivot, before, after, passed, degree, use;
      pivot := ncmp!* and noncommuting_uses uses;
      for each tail on monomial do <<
         use := atsoc(tail, uses);
         degree := if use then pdeg car tail - count * cdr use else pdeg car tail;
         if pivot and use eq car pivot then passed := t;
         if degree neq 0 then
            if passed then after := (caar tail .** degree) . after
            else before := (caar tail .** degree) . before >>;
      return {reversip before, instance, count, reversip after}
   end;
