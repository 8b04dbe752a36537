"""What the lines above the data say: which column is the time, and in what unit."""

from __future__ import annotations

import re
import unicodedata

from gkpaper.flash.table import COMMENT, MISSING, Row, split

_SECOND = r"(s|se[ckg]s?|se[ckg][ou]nd\w*|с|сек|秒)"
_UNITS = {
    "s": _SECOND,
    "ms": rf"(m|mill?i|м|毫){_SECOND}|millis",
    "us": rf"(u|μ|mu|mi[ck]ro|мк|微){_SECOND}",
    "other": rf"([npfk]|nano|pi[ck]o|н){_SECOND}|mins?|minut\w+|h|hrs?|hours?|мин",
}
_ANY_UNIT = "|".join(_UNITS.values())
_TIME = r"time|zeit|temps|tempo\b|tiempo|tijd|tid\b|czas|čas|время|时间|時間"


def _plain(label: str) -> str:
    """Lower case, with one μ and with spaces for the joints of t_in_ms and TimeMs."""
    label = unicodedata.normalize("NFKC", label).replace("_", " ")
    label = re.sub(r"(?<=[a-z]{2})(?=[A-Zμ])|(?<=^t)(?=[A-Zμ])", " ", label).lower()
    label = re.sub(r"^(time|zeit|t)(?=[mun]s)", r"\1 ", label)
    return re.sub(r"\b(m|u|μ|mu|milli|micro)[\s$};.-]+(?=s)", r"\1", label).strip()


def units_in(label: str) -> set[str]:
    """The keys of `_UNITS` that are spelt as words of a label."""
    words = re.findall(r"[^\W\d]+", _plain(label))
    return {unit for unit in _UNITS for word in words if re.fullmatch(_UNITS[unit], word)}


def _is_unit(label: str) -> bool:
    """Whether a label is a unit of time, or anything in brackets, and nothing else."""
    spelt = rf"(in )?\W*({_ANY_UNIT})\W*"
    return bool(re.fullmatch(r"[(\[].*[)\]]", label) or re.fullmatch(spelt, _plain(label)))


def _labels(line: str, separator: str, width: int) -> list[str]:
    """Cut a header, which may be a comment and may have a separator of its own."""
    line = line[comment.end() :].lstrip() if (comment := COMMENT.match(line)) else line
    for between in separator.strip(" ") + "\t;,":
        labels = split(line, between)
        if len(labels) > 1 and (between == separator or not _is_unit(labels[1].split(" ")[0])):
            return labels
    words = [word.strip('"') for word in re.findall(r'"[^"]*"|[(\[][^)\]]*[)\]]|\S+', line)]
    labels = words[:1]
    for word in words[1:]:  # "Time / ms  Signal in V" has two labels, and so has "[ms] [V]"
        joined = re.match(r"/|in$", word) or re.search(r"([/,]| in)$", labels[-1])
        if joined or (_is_unit(word) and not _is_unit(labels[-1])):
            labels[-1] += " " + word
        else:
            labels.append(word)
    for count in range(2, len(labels) - width + 2):  # spare words: "Elapsed time (ms) Signal"
        first = " ".join(labels[:count])
        if units_in(labels[count - 1]) and re.search(_TIME, first.lower()):
            return [first, *labels[count:]]
    if separator != " " and labels and not (units_in(labels[0]) or re.match("[Tt]", line)):
        return [line]  # a title
    return labels


def named_time(header: Row, columns: list[int], anywhere: bool = True) -> int | None:
    """The column that is named as the time. T may be a temperature, so it needs a unit."""
    patterns = [rf"\W*((?i:{_TIME})|t(?![a-z]))", rf"T[\W_]+(in[\W_]+)?({_ANY_UNIT})\b"]
    for pattern in patterns + [rf"(?i).*({_TIME})"] * anywhere:
        for column in columns:
            if re.match(pattern, header.cell(column)):
                return column
    return None


def find_header(above: list[Row], separator: str, columns: list[int], width: int) -> Row:
    """Return the header with any row of units merged into it, or a row without cells."""
    rows = []  # those that could be a header, nearest first
    for row in reversed(above):
        labels = _labels(row.text, separator, width)
        if any(re.match(r"[+-]?\d", label) for label in labels[:2]) or not labels:
            continue  # a key and its value, or a damaged row
        if (len(labels) > 1 or _is_unit(labels[0])) and not MISSING.fullmatch(labels[0]):
            rows.append(row._replace(cells=labels))
    plain = [row for row in rows if not COMMENT.match(row.text)]
    named = [row for row in (plain or rows)[:1] if named_time(row, columns) is not None]
    named += [row for row in rows if named_time(row, columns, anywhere=False) is not None]
    unnamed = [row for row in plain or rows if not _is_unit(row.cells[0])]
    header = next(iter(named + unnamed + rows), Row(0, "", []))
    labels = list(header.cells)
    for row in rows:
        if row.number > header.number and (row in plain or any(map(_is_unit, row.cells))):
            for i in range(len(labels)):
                if units_in(row.cell(i)) or _is_unit(row.cell(i)):
                    labels[i] += f" [{row.cell(i)}]"
    return header._replace(cells=labels)


def find_unit(header: Row, column: int, above: list[Row], time_unit: str | None) -> str:
    """Return the unit of the time column, given the one that the caller named, if any."""
    source, label = header, header.cell(column)
    if not units_in(label):  # the file may say it on a line of its own: "Time unit: ms"
        key = rf"(x ?)?units?( of time)?|(all )?({_TIME})s?\W*(units?|einheit|in)?"
        statement = rf"\W*({key})\W+({_ANY_UNIT})\b"
        for row in above:
            if found := re.match(statement, _plain(row.text)):
                source, label = row, found[0]
                if re.match(r"\W*\d", found.string[found.end() :]):  # a header, or a setting?
                    label = "" if units_in(label) == {"s"} else "[?]"
    units = units_in(label)
    if "other" in units:
        raise source.error("the time must be in s, ms or µs; convert the column")
    scaled = re.search(r"10\s*[\^*⁻-]|\de-|\d00|[(\[/]\s*\d|[?\ufffd]s", label)
    unknown = not units and re.search(r"[(\[/]\s*[^\s)\]]|\bin \w|, \w|\bm$", _plain(label))
    title = named_time(header, [column]) is None and source is header and not units
    if title and not all(re.search(r"[(\[/]", cell) for cell in header.cells):
        return time_unit or "s"  # "Sapphire (coated), run two" is no header
    if scaled or unknown or len(units) > 1:
        if time_unit is None:
            raise source.error("the unit of time is unclear; give it as time_unit (--time-unit)")
        return time_unit
    if units and time_unit not in (None, *units):
        raise source.error(f"the file gives the time in {units.pop()}, not in {time_unit}")
    return time_unit or next(iter(units), "s")
