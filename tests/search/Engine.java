import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.synonym.SolrSynonymParser;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.synonym.SynonymMap;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Arguments: files of documents, of queries and of Solr synonyms. Prints each query's hits, best first. */
public class Engine {
    public static void main(String[] files) throws Exception {
        ByteBuffersDirectory index = new ByteBuffersDirectory();
        try (IndexWriter writer = new IndexWriter(index, new IndexWriterConfig(new StandardAnalyzer()))) {
            for (String text : Files.readAllLines(Path.of(files[0]))) {
                writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
            }
        }
        SolrSynonymParser rules = new SolrSynonymParser(true, true, new StandardAnalyzer());
        rules.parse(new StringReader(Files.readString(Path.of(files[2]))));
        SynonymMap synonyms = rules.build();
        Analyzer analyzer = synonyms.fst == null ? new StandardAnalyzer() : new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                Tokenizer words = new StandardTokenizer();
                return new TokenStreamComponents(words, new SynonymGraphFilter(new LowerCaseFilter(words), synonyms, true));
            }
        };
        IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(index));
        for (String query : Files.readAllLines(Path.of(files[1]))) {
            for (ScoreDoc hit : searcher.search(new QueryParser("text", analyzer).parse(query), 100).scoreDocs) {
                System.out.print(hit.doc + " ");
            }
            System.out.println();
        }
    }
}
