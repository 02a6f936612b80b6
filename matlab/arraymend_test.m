% Tests of arraymend.m against the product that ARRAYMEND names. In Octave: test arraymend_test

%!shared z, field
%! z = ((0:15)' - 7.5) / 2;
%! field = @(weights, theta) exp(2i * pi * cosd(theta(:)) * z') * weights;

%!test % The weights give the level that is reported, and the null.
%! fix = arraymend('correct', z, 'failed', (1:16) == 2, 'taper', 'chebyshev:25', ...
%!   'steer', 70, 'null', 130, 'quiet', true);
%! assert(fix.goalMet);
%! assert(fix.corrected.weights(2), 0);
%! level = @(theta) 20 * log10(abs(field(fix.corrected.weights, theta) ...
%!   / field(fix.corrected.weights, 70)));
%! levels = [-Inf; level(0:0.01:180); -Inf];
%! peaks = sort(levels(find(diff(sign(diff(levels))) < 0) + 1));
%! assert(peaks(end - 1), fix.corrected.sllDb, 0.05);
%! assert(level(130) < -99);

%!test % Complex weights go in, and a name stays text in the shell.
%! weights = exp(-2i * pi * z * cosd(60));
%! folder = tempname();
%! out = fullfile(folder, 'it''s $(a) line');
%! array = arraymend('analyze', [0 * z, 0 * z, z], 'weights', weights, 'steer', 60, 'out', out);
%! assert(array.healthy.weights, weights, 1e-9);
%! assert(array.healthy.directivityDbi, 10 * log10(16), 1e-3);
%! assert(isfile(fullfile(out, 'weights.csv')));
%! confirm_recursive_rmdir(false, 'local');
%! rmdir(folder, 's');

%!test % Diagnosis finds the elements that were switched off.
%! theta = linspace(5, 175, 40);
%! samples = field(double(~ismember((1:16)', [3, 11])), theta);
%! measured = struct('theta_deg', theta, 're', real(samples), 'im', imag(samples));
%! assert(arraymend('diagnose', z, 'measured', measured).failed, [3; 11]);

%!assert(arraymend('sweep', z(1:6), 'failures', 2).cases, 15)
%!assert(arraymend('correct', [], 'linear', 8, 'beamwidth', 20, 'target_sll', -40).goalMet, false)
%!error <^--failed: There is no element 17> arraymend('correct', z, 'failed', 17)
%!error id=arraymend:input arraymend('correct', zeros(3, 8))
