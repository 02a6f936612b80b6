function result = arraymend(command, positions, varargin)
%ARRAYMEND New weights for the surviving elements of a damaged antenna array.
%   RESULT = ARRAYMEND(COMMAND, POSITIONS, NAME, VALUE, ...) runs an installed
%   ArrayMend: the one that the environment variable ARRAYMEND names, or else
%   the one on the PATH.
%
%   COMMAND is 'correct', 'analyze', 'diagnose' or 'sweep'. POSITIONS is a
%   vector of z, a matrix with a row [x y] or [x y z] for each element, a file's
%   name, or [] where a shape such as 'linear' is given. Lengths are in
%   wavelengths, or in metres with a 'frequency'. Angles are in degrees.
%
%   Each NAME is a flag of the command, and its VALUE is text as on the command
%   line, true for a switch, numbers, or a struct of columns for a table.
%   'weights' and 'calibration' also take a complex vector, and 'failed' a
%   logical one. A matrix for 'null' or 'beams' has a row [theta phi] for each
%   direction: write a single one as text, '40:90'.
%
%   RESULT is the command's JSON as a struct, with complex vectors for weights.
%   A missed goal is a result with goalMet false. Bad input raises the error
%   arraymend:input. A sweep writes its tables into the folder 'out'.
%
%   Example:
%     fix = arraymend('correct', (0:31) / 2, 'failed', [3 7], 'taper', 'chebyshev:30');
%     stem(abs(fix.corrected.weights))

  if nargin < 2 || mod(numel(varargin), 2) ~= 0
    error('arraymend:input', 'Give a command, positions or [], and then names with values.');
  end
  names = [{'layout'}, strrep(cellfun(@char, varargin(1:2:end), 'UniformOutput', false), '_', '-')];
  values = [{positions}, varargin(2:2:end)];

  scratch = tempname();
  mkdir(scratch);
  cleanup = onCleanup(@() removeFolder(scratch));
  inputs = scratch;
  kept = [find(strcmp(names, 'save-study')), find(strcmp(names, 'out'))];
  if ~isempty(kept)
    % A saved study or result names its tables, so those must outlive the call.
    inputs = [regexprep(char(values{kept(1)}), '[\\/]+$', ''), '.inputs'];
  end

  words = {findLauncher(), char(command), '--json'};
  for k = 1:numel(names)
    words = [words, flagOf(names{k}, values{k}, inputs)]; %#ok<AGROW>
  end
  result = execute(words, scratch);
end

function launcher = findLauncher()
  name = 'arraymend';
  if ispc()
    name = 'arraymend.cmd';
  end
  named = getenv('ARRAYMEND');
  if isempty(named)
    places = fullfile([strsplit(getenv('PATH'), pathsep()), {'/opt/arraymend'}], name);
  else
    places = {named, fullfile(named, name)};
  end
  found = places(cellfun(@isfile, places));
  if isempty(found)
    error('arraymend:notInstalled', ['ArrayMend was not found. Unpack an archive of it or ', ...
      'clone its repository, then name that folder: setenv(''ARRAYMEND'', FOLDER).']);
  end
  launcher = found{1};
end

function words = flagOf(name, value, inputs)
  words = {};
  if isempty(value)
    return
  elseif ischar(value) || isa(value, 'string') || iscellstr(value)
    text = strjoin(cellstr(value), ',');
  elseif isstruct(value) || any(strcmp(name, {'layout', 'weights', 'calibration'}))
    text = writeTable(name, columnsOf(name, value), inputs);
  elseif islogical(value) && strncmp(name, 'failed', 6)
    words = flagOf(name, find(vectorOf(name, value)), inputs);
    return
  elseif islogical(value)
    words = repmat({['--', name]}, 1, double(all(value)));
    return
  else
    text = listOf(name, value);
  end
  words = {['--', name, '=', text]};
end

function text = listOf(name, value)
  if ~isnumeric(value) || ~isreal(value)
    error('arraymend:input', '%s must be text or real numbers.', name);
  end
  switch name
    case {'planar', 'triangular', 'l-shaped', 'spacing', 'subarray', 'beamwidth'}
      joiner = 'x';
    case {'steer', 'attenuator'}
      joiner = ':';
    case 'band'
      joiner = '..';
    otherwise
      joiner = ',';
  end
  if any(strcmp(name, {'null', 'beams'})) && ~isvector(value) && size(value, 2) == 2
    text = sprintf('%.15g:%.15g,', value.');
  else
    text = sprintf(['%.15g', joiner], vectorOf(name, value));
  end
  text = text(1:end - numel(joiner));
end

function column = vectorOf(name, value)
  if ~isvector(value) || ~(isnumeric(value) || islogical(value))
    error('arraymend:input', '%s must be a vector of numbers.', name);
  end
  column = double(value(:));
end

function columns = columnsOf(name, value)
  if isstruct(value)
    columns = value;
  elseif strcmp(name, 'weights')
    columns = struct('re', real(value), 'im', imag(value));
  elseif strcmp(name, 'calibration')
    columns = struct('element', 1:numel(value), 'gain_db', 20 * log10(abs(value)), ...
      'phase_deg', angle(value) * 180 / pi);
  elseif isvector(value)
    columns = struct('z', value);
  elseif ismatrix(value) && size(value, 2) <= 3
    headings = {'x', 'y', 'z'};
    columns = cell2struct(num2cell(value, 1), headings(1:size(value, 2)), 2);
  else
    error('arraymend:input', 'The positions need a row [x y] or [x y z] for each element.');
  end
end

function file = writeTable(name, columns, inputs)
  headings = fieldnames(columns).';
  cells = cellfun(@(h) vectorOf([name, '.', h], columns.(h)), headings, 'UniformOutput', false);
  if numel(unique(cellfun(@numel, cells))) ~= 1 || ~all(cellfun(@isreal, cells))
    error('arraymend:input', 'The columns of %s must be real, and of one length.', name);
  end
  rows = sprintf([strjoin(repmat({'%.17g'}, size(headings)), ','), '\n'], [cells{:}].');
  if strcmp(name, 'mask')
    rows = strrep(rows, 'NaN', '');
  end
  text = sprintf('%s\n%s', strjoin(headings, ','), rows);

  % An earlier call's table is used again if it is the same, and never replaced.
  if ~isfolder(inputs)
    mkdir(inputs);
  end
  file = fullfile(inputs, [name, '.csv']);
  number = 1;
  while isfile(file) && ~strcmp(fileread(file), text)
    number = number + 1;
    file = fullfile(inputs, sprintf('%s-%d.csv', name, number));
  end
  stream = fopen(file, 'w');
  if stream < 0
    error('arraymend:input', '%s cannot be written.', file);
  end
  fwrite(stream, text);
  fclose(stream);
end

function result = execute(words, scratch)
  out = fullfile(scratch, 'out.json');
  err = fullfile(scratch, 'err.txt');
  line = strjoin(cellfun(@quoted, words, 'UniformOutput', false), ' ');
  status = system([line, ' >', quoted(out), ' 2>', quoted(err)]);
  notes = strrep(fileread(err), [scratch, filesep()], '');
  for note = regexp(notes, '(?<=^warning: )[^\r\n]*', 'match', 'lineanchors')
    warning('arraymend:warning', '%s', note{1});
  end
  document = strtrim(fileread(out));
  if any(status == [0, 3]) && strncmp(document, '{', 1)
    result = withComplexWeights(jsondecode(document));
    return
  end
  sentence = strtrim(regexprep(notes, '^(.*?\n)??error: ', '', 'once'));
  if status == 2
    error('arraymend:input', '%s', sentence);
  end
  error('arraymend:fault', 'ArrayMend ended with status %d. %s', status, sentence);
end

function word = quoted(word)
  if ~ispc()
    word = ['''', strrep(word, '''', '''\'''''), ''''];
  elseif any(ismember(word, '"%'))
    error('arraymend:input', 'On Windows, a value cannot hold " or %%.');
  else
    word = ['"', word, '"'];
  end
end

function node = withComplexWeights(node)
  if iscell(node)
    node = cellfun(@withComplexWeights, node, 'UniformOutput', false);
  elseif isstruct(node)
    for k = 1:numel(node)
      for name = fieldnames(node).'
        value = node(k).(name{1});
        if strcmp(name{1}, 'weights') && isnumeric(value) && size(value, 2) == 2
          node(k).weights = complex(value(:, 1), value(:, 2));
        else
          node(k).(name{1}) = withComplexWeights(value);
        end
      end
    end
  end
end

function removeFolder(folder)
  delete(fullfile(folder, '*'));
  rmdir(folder);
end
