import arbitraryarithmetic.AFloat;
import arbitraryarithmetic.AInteger;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import java.beans.XMLDecoder;
import java.beans.XMLEncoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.yaml.snakeyaml.TypeDescription;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** Libraries that map objects by reflection, with their default settings, keep every digit or throw. */
public class Mappers {
    /** Long enough for the library to convert it, and within the 1,000 digits that Jackson allows a number. */
    static final String LONG = BigInteger.valueOf(-7).pow(1001).toString();
    static final List<String> INTEGERS = List.of("0", "-42", "9007199254740993", "18446744073709551617", LONG);
    static final List<String> DECIMALS =
            List.of("0", "100", "-19.90", "0.98765432109876543210987", "0." + "0".repeat(700) + "1", LONG + ".250");

    public static class Account {
        public AInteger count;
        public AFloat price;
        public Map<AInteger, AFloat> prices;
        public Map<AFloat, AInteger> counts;

        List<Object> contents() { return List.of(count, price.toBigDecimal(), prices, counts); }
    }

    static void same(Object found, Object expected) { Values.same(found, expected); }

    static void refused(Class<? extends Exception> kind, Callable<?> call) throws Exception {
        try {
            throw new AssertionError(call.call() + " for " + kind);
        } catch (Exception error) {
            if (!kind.isInstance(error)) throw error;
        }
    }

    static void jacksonReads(ObjectMapper json) throws Exception {
        for (String quote : List.of("", "\"")) {
            for (String text : DECIMALS) {
                same(json.readValue(quote + text + quote, AFloat.class).toBigDecimal(), new BigDecimal(text));
                same(json.readValue("{\"price\":" + quote + text + quote + "}", Account.class).price.toBigDecimal(), new BigDecimal(text));
            }
            for (String text : INTEGERS) same(json.readValue(quote + text + quote, AInteger.class).toBigInteger(), new BigInteger(text));
        }
        same(json.readValue("1.5e-400", AFloat.class).toBigDecimal(), new BigDecimal("1.5e-400"));
        for (String text : List.of("{}", "{\"12\":1}", "[1]", "true", "\"\"", "\"x\"", "1e999999999")) {
            refused(JsonMappingException.class, () -> json.readValue(text, AFloat.class));
            refused(JsonMappingException.class, () -> json.readValue(text, AInteger.class));
        }
        refused(JsonMappingException.class, () -> json.readValue("1.5", AInteger.class));
    }

    static void jacksonWrites(ObjectMapper json) throws Exception {
        for (String text : INTEGERS) same(json.writeValueAsString(new AInteger(text)), '"' + text + '"');
        for (String text : DECIMALS) {
            same(json.writeValueAsString(new AFloat(text)), '"' + text + '"');
            Account account = new Account();
            account.count = new AInteger(LONG);
            account.price = new AFloat(text);
            account.prices = Map.of(account.count, account.price);
            account.counts = Map.of(account.price, account.count);
            String written = json.writeValueAsString(account);
            same(json.readValue(written, Account.class).contents(), account.contents());
            same(json.treeToValue(json.readTree(written), Account.class).contents(), account.contents());
            same(json.convertValue(json.readValue(written, Map.class), Account.class).contents(), account.contents());
        }
    }

    static void gson(Gson json) throws Exception {
        for (String text : INTEGERS) same(json.fromJson(json.toJson(new AInteger(text)), AInteger.class).toBigInteger(), new BigInteger(text));
        for (String text : DECIMALS) same(json.fromJson(json.toJson(new AFloat(text)), AFloat.class).toBigDecimal(), new BigDecimal(text));
        refused(JsonSyntaxException.class, () -> json.fromJson("0.98765432109876543210987", AFloat.class));

        AFloat found = json.fromJson("{\"value\":12e3}", AFloat.class);
        same(List.of(found.toString(), found.scale(), found.coefficient(), found.hashCode(), found.toBigDecimal()),
                List.of("12000.0", 0, AInteger.valueOf(12_000), AFloat.valueOf(12_000).hashCode(), new BigDecimal(12_000)));
    }

    static Object throughXml(Object value) {
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        try (XMLEncoder encoder = new XMLEncoder(xml)) {
            encoder.writeObject(value);
        }
        try (XMLDecoder decoder = new XMLDecoder(new ByteArrayInputStream(xml.toByteArray()))) {
            return decoder.readObject();
        }
    }

    static void javaBeans() {
        for (String text : INTEGERS) same(throughXml(new AInteger(text)), new AInteger(text));
        for (String text : DECIMALS) same(throughXml(new AFloat(text)), new AFloat(text));
    }

    /** SnakeYAML takes any Number that it does not know for a double, so it needs to be told. */
    static void snakeYaml() throws Exception {
        refused(YAMLException.class, () -> new Yaml().loadAs("price: 0.98765432109876543210987", Account.class));
        refused(YAMLException.class, () -> new Yaml().loadAs("count: 9007199254740993", Account.class));
        Yaml yaml = new Yaml();
        yaml.addTypeDescription(new TypeDescription(AFloat.class) {
            @Override
            public Object newInstance(Node node) { return new AFloat(((ScalarNode) node).getValue()); }
        });
        for (String text : DECIMALS) {
            same(yaml.loadAs("price: " + text, Account.class).price.toBigDecimal(), new BigDecimal(text));
            same(yaml.loadAs(new Yaml().dump(Map.of("price", new AFloat(text))), Account.class).price, new AFloat(text));
        }
    }

    static void numbers() {
        for (String text : DECIMALS) same(narrowed(new AFloat(text)), narrowed(new BigDecimal(text)));
        for (String text : INTEGERS) same(narrowed(new AInteger(text)), narrowed(new BigInteger(text)));
    }

    static List<Number> narrowed(Number x) { return List.of(x.byteValue(), x.intValue(), x.longValue(), x.floatValue(), x.doubleValue()); }

    public static void main(String[] args) throws Exception {
        jacksonReads(new ObjectMapper());
        jacksonWrites(new ObjectMapper());
        gson(new Gson());
        javaBeans();
        snakeYaml();
        numbers();
        System.out.println("passed");
    }
}
