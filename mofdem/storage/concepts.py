"""A wordnet or a list of names behind indexes, in a store or in memory."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from mofdem.formats.concepts.model import INDEX, Concepts, Link, Member
from mofdem.storage.database import Database
from mofdem.storage.writing import CONCEPT_TABLES, insert


def write_concepts(database: Database, number: int, concepts: Concepts) -> None:
    rows: dict[str, Sequence[Sequence[object]]] = {
        "members": [(member.word.casefold(), *member) for member in dict.fromkeys(concepts.members)],
        "links": list(dict.fromkeys(concepts.links)),
        "glosses": [pair for pair in concepts.glosses.items() if pair[1]],
    }
    for name, (columns, indexes) in CONCEPT_TABLES.items():
        database.rows(f"CREATE TABLE {name}_{number} ({columns})")
        insert(database, f"{name}_{number} SELECT *", rows[name])
        for place, index in enumerate(indexes):
            database.rows(f"CREATE INDEX {name}_{number}_{place} ON {name}_{number} ({index})")
    database.rows("UPDATE documents SET entries = ? WHERE id = ?", [len(concepts.glosses), number])


class ConceptShelf:
    def __init__(self, database: Database, number: int, kind: str) -> None:
        self._database, self._number, self.kind = database, number, kind

    @classmethod
    def in_memory(cls, name: str, concepts: Concepts, kind: str) -> "ConceptShelf":
        database = Database(name, Path("concepts"), "mode=memory")
        database.rows("CREATE TABLE documents (id, entries)")
        write_concepts(database, 0, concepts)
        return cls(database, 0, kind)

    @cached_property
    def languages(self) -> set[str]:
        return {lang for (lang,) in self._database.rows(f"SELECT DISTINCT lang FROM members_{self._number}")}

    @cached_property
    def relations(self) -> set[str]:
        return {
            name for (name,) in self._database.rows(f"SELECT DISTINCT relation FROM links_{self._number}")
        } - {INDEX}

    def having(self, word: str) -> list[Member]:
        """The members that are this word, in capitals or not."""
        return self._members("key", word.casefold())

    def members(self, concept: str) -> list[Member]:
        return self._members("concept", concept)

    def links(self, concept: str, relation: str) -> list[Link]:
        statement = f"SELECT * FROM links_{self._number} WHERE concept = ? AND relation = ? ORDER BY rowid"
        return list(map(Link._make, self._database.rows(statement, [concept, relation])))

    def indexed_as(self, key: str) -> list[str]:
        statement = (
            f"SELECT concept FROM links_{self._number} WHERE target = ? AND relation = ? ORDER BY rowid"
        )
        return [concept for (concept,) in self._database.rows(statement, [key, INDEX])]

    def gloss(self, concept: str) -> str:
        statement = f"SELECT gloss FROM glosses_{self._number} WHERE concept = ?"
        return "".join(gloss for (gloss,) in self._database.rows(statement, [concept]))

    def _members(self, column: str, value: str) -> list[Member]:
        statement = (
            f"SELECT concept, word, lang, pos FROM members_{self._number} WHERE {column} = ? ORDER BY rowid"
        )
        return list(map(Member._make, self._database.rows(statement, [value])))
