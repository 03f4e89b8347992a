// herd7's tools join logs by a hash of each test, so ours must be the same. It is the MD5 of three MD5s:
// those of the initial state, the code and the names that the test observes, each printed in a fixed form.
// That form follows the test's text and not its meaning, so this file works from the text too.
#include "litmus/hash.hpp"

#include "arch/common/written.hpp"
#include "support/comments.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <array>
#include <fmt/core.h>
#include <map>
#include <md5.h>

namespace txcat::litmus {
namespace {

/// Sixteen bytes.
std::string digestOf(std::string_view text) {
  MD5_CTX context;
  MD5Init(&context);
  MD5Update(&context, reinterpret_cast<const std::uint8_t*>(text.data()), text.size());
  std::array<std::uint8_t, MD5_DIGEST_LENGTH> bytes{};
  MD5Final(bytes.data(), &context);
  return {bytes.begin(), bytes.end()};
}

/// `start` itself, if there is none. C's `(*p)` looks like a comment that never ends.
std::size_t endOfComment(const SourcePtr& source, std::size_t start) {
  try {
    return skipComment(source, start, {.nested = true, .block = true, .slashes = true});
  } catch (const InputError&) {
    return start;
  }
}

/// The text, with a space for each comment.
std::string uncommented(const SourcePtr& source, program::CodeSpan span) {
  const std::string_view whole = source->text;
  std::string text;
  text.reserve(span.end - span.begin);
  for (std::size_t at = span.begin; at < span.end;) {
    const std::size_t end =
        whole.substr(at).starts_with("(*") || whole[at] == '/' ? endOfComment(source, at) : at;
    text += end > at || isSpace(whole[at]) ? ' ' : whole[at];
    at = std::max(end, at + 1);
  }
  return text;
}

std::string withoutAny(std::string_view text, std::string_view unwanted) {
  std::string rest(text);
  for (const char c : unwanted)
    if (rest.find(c) != std::string::npos) std::erase(rest, c);
  return rest;
}

/// A register or a location. The hash lists them in this order.
struct HashedPlace {
  enum class Sort { Register, SymbolicRegister, Location, Cell };
  Sort sort = Sort::Location;
  std::int64_t thread = 0;
  std::string name;
  std::int64_t index = 0;

  [[nodiscard]] std::string text() const {
    return sort == Sort::Register ? std::to_string(thread) + ':' + name
           : sort == Sort::Cell   ? fmt::format("{}[{}]", name, index)
                                  : name;
  }
  friend auto operator<=>(const HashedPlace&, const HashedPlace&) = default;
};

/// `text` has no blanks.
HashedPlace placeNamed(std::string_view text) {
  using Sort = HashedPlace::Sort;
  if (text.starts_with('[') && text.ends_with(']')) text = text.substr(1, text.size() - 2);
  if (const std::size_t colon = text.find(':'); colon != std::string_view::npos)
    return {Sort::Register, parseInteger(withoutAny(text.substr(0, colon), "P")).value_or(0),
            std::string(text.substr(colon + 1))};
  if (const std::size_t open = text.find('['); open != std::string_view::npos)
    return {Sort::Cell, 0, std::string(text.substr(0, open)),
            parseInteger(withoutAny(text.substr(open), "[]")).value_or(0)};
  return {text.starts_with('%') ? Sort::SymbolicRegister : Sort::Location, 0, withoutAny(text, "%")};
}

void addInitialItem(std::string_view item, std::map<HashedPlace, std::string>& items) {
  const std::string_view left = trim(takePiece(item, '='));
  std::string value = withoutAny(item, " &");
  if (constexpr std::string_view kWrapper = "ATOMIC_INIT("; value.starts_with(kWrapper))
    value = withoutAny(value.substr(kWrapper.size()), ")");
  // The type ends at the last blank or star that is not within the name.
  std::size_t start = left.size();
  while (start > 0 && left[start - 1] != '*' &&
         (left[start - 1] != ' ' || contains(std::string_view(":[] "), left[start]) ||
          contains(std::string_view(":["), trim(left.substr(0, start)).back())))
    --start;
  std::string type = join(wordsOf(withoutAny(left.substr(0, start), "*")), " ");
  if (!type.empty()) type += ' ';
  if (contains(left, '*')) type += '*';
  const HashedPlace place = placeNamed(withoutAny(left.substr(start), " "));
  if (place.sort == HashedPlace::Sort::Cell)
    items.emplace(HashedPlace{.name = place.name}, type + place.text());
  else
    items.emplace(place, type + place.text() + '=' + (value.empty() ? "0" : value));
}

std::string initialStateText(const Test& test) {
  std::map<HashedPlace, std::string> items;
  const std::string state = uncommented(test.program.source, test.written.initialState);
  for (std::string_view rest = state; !rest.empty();)
    if (const std::string_view item = trim(takePiece(rest, ';')); !item.empty()) addInitialItem(item, items);
  std::string text;
  for (const auto& [place, item] : items) text.append(text.empty() ? "" : "; ").append(item);
  return text;
}

std::string observedText(const Test& test) {
  std::set<HashedPlace> places;
  for (const int index : test.query.shown) {
    const program::Observable& observable = test.query.observables[static_cast<std::size_t>(index)];
    const auto spelt = test.written.registerNames.find(index);
    places.insert(spelt != test.written.registerNames.end()
                      ? HashedPlace{HashedPlace::Sort::Register, observable.thread, spelt->second}
                      : placeNamed(observable.wholeArray.empty() ? observable.name : observable.wholeArray));
  }
  std::string text;
  for (const HashedPlace& place : places) text.append(text.empty() ? "" : "; ").append(place.text());
  return text;
}

using Columns = std::vector<std::vector<std::string>>;

/// Labels are numbered in the order of their names, over all threads.
Columns assemblyColumns(const Test& test) {
  const SourcePtr& source = test.program.source;
  std::map<std::string, std::string, std::less<>> labels;
  for (const std::vector<program::CodeSpan>& thread : test.listing)
    for (const program::CodeSpan span : thread)
      if (span.isLabel) labels[uncommented(source, span)];
  std::size_t count = 0;
  for (auto& [written, numbered] : labels) numbered = fmt::format("L{:02}", count++);

  Columns columns(test.listing.size());
  for (std::size_t thread = 0; thread < columns.size(); ++thread)
    for (const program::CodeSpan span : test.listing[thread]) {
      const std::string text = uncommented(source, span);
      if (span.isLabel) {
        columns[thread].push_back(labels.at(text) + ':');
        continue;
      }
      arch::WrittenInstruction instruction(text);
      // A mark holds the label's place, which no dialect will take for a register.
      const auto target =
          instruction.operands.empty() ? labels.end() : labels.find(instruction.operands.back());
      if (target != labels.end()) instruction.operands.back() = "@";
      const auto spell = test.dialect->spellForHash;
      std::string& cell =
          columns[thread].emplace_back(spell != nullptr ? spell(std::move(instruction)) : instruction.text());
      if (target != labels.end() && cell.ends_with('@')) cell.replace(cell.size() - 1, 1, target->second);
    }
  return columns;
}

/// "_Atomic int* x"
std::string parameterText(std::string_view parameter) {
  const std::size_t stars = std::min(parameter.find('*'), parameter.size());
  std::vector<std::string> words = wordsOf(parameter.substr(0, stars));
  for (std::string& word : words)
    if (word == "atomic_int") word = "_Atomic int";
  if (words.size() == 2 && words[1] == "volatile" && !contains(words[0], ' ')) std::swap(words[0], words[1]);
  // Only a plain type has `volatile` in front, and none has `const` there.
  if (words.size() == 2 && (words[0] == "const" || (words[0] == "volatile" && contains(words[1], ' '))))
    std::swap(words[0], words[1]);
  return join(words, " ") + std::string(static_cast<std::size_t>(std::ranges::count(parameter, '*')), '*') +
         ' ' + withoutAny(parameter.substr(stars), "* ");
}

/// A function's body counts as it is written, with its comments.
Columns functionColumns(const Test& test) {
  const SourcePtr& source = test.program.source;
  const std::string_view text = std::string_view(source->text).substr(0, test.written.code.end);
  Columns columns;
  for (std::size_t at = test.written.code.begin, open = 0;
       (open = text.find('{', at)) != std::string::npos;) {
    const std::string head = uncommented(source, {at, open});
    at = open + 1;
    for (std::size_t depth = 1; at < text.size() && depth > 0; ++at)
      depth = text[at] == '{' ? depth + 1 : text[at] == '}' ? depth - 1 : depth;
    std::string_view rest = head;
    const std::vector<std::string> beforeParameters = wordsOf(takePiece(rest, '('));
    std::vector<std::string> parameters = split(rest.substr(0, rest.rfind(')')), ',');
    for (std::string& parameter : parameters) parameter = parameterText(parameter);
    columns.push_back(
        {fmt::format("{}({}) {{\n{}\n}}\n", beforeParameters.empty() ? "" : beforeParameters.back(),
                     join(parameters, ", "), text.substr(open + 1, at - open - 2))});
  }
  return columns;
}

std::string tableText(const Columns& columns) {
  std::vector<std::size_t> widths(columns.size());
  std::size_t rows = 0;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    rows = std::max(rows, columns[column].size());
    for (const std::string& cell : columns[column]) widths[column] = std::max(widths[column], cell.size());
  }
  std::string text;
  for (std::size_t row = 0; row < rows; ++row)
    for (std::size_t column = 0; column < columns.size(); ++column) {
      const std::string_view cell = row < columns[column].size() ? columns[column][row] : std::string_view();
      text.append(1, ' ').append(cell).append(widths[column] - cell.size() + 1, ' ');
      text += column + 1 < columns.size() ? "|" : ";\n";
    }
  return text;
}

} // namespace

std::string hashOf(const Test& test) {
  if (!test.written.hash.empty()) return test.written.hash;
  const Columns code = test.architecture->isLanguage ? functionColumns(test) : assemblyColumns(test);
  std::string hash;
  hash.reserve(std::size_t{2} * MD5_DIGEST_LENGTH);
  for (const char byte :
       digestOf(digestOf(initialStateText(test)) + digestOf(tableText(code)) + digestOf(observedText(test))))
    for (const unsigned shift : {4U, 0U})
      hash += "0123456789abcdef"[static_cast<unsigned char>(byte) >> shift & 15U];
  return hash;
}

} // namespace txcat::litmus
