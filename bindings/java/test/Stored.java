import arbitraryarithmetic.*;
import java.io.ByteArrayInputStream;
import java.io.ObjectInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Base64;

/** The bytes that version 0.1.0 serialised, in Base64. Users keep such files, so these never change. */
public class Stored {
    static Object open(String bytes) throws Exception {
        return new ObjectInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(bytes))).readObject();
    }

    static void integer(BigInteger expected, String bytes) throws Exception {
        Values.is((AInteger) open(bytes), expected);
    }

    /** The scale counts too. */
    static void decimal(BigDecimal expected, String bytes) throws Exception {
        Values.is((AFloat) open(bytes), expected);
    }

    static void constants(String expected, String bytes) throws Exception {
        Values.same(Arrays.deepToString((Object[]) open(bytes)), expected);
    }

    public static void main(String[] args) throws Exception {
        BigInteger large = BigInteger.valueOf(7).pow(800);
        integer(BigInteger.ZERO,
                "rO0ABXNyABxhcmJpdHJhcnlhcml0aG1ldGljLkFJbnRlZ2VyAAAAAAAAAAECAAFMAAV2YWx1ZXQAFkxqYXZhL21hdGgvQmlnSW50ZWdlcjt4cHNy"
                + "ABRqYXZhLm1hdGguQmlnSW50ZWdlcoz8nx+pO/sdAwAGSQAIYml0Q291bnRJAAliaXRMZW5ndGhJABNmaXJzdE5vbnplcm9CeXRlTnVtSQAMbG93"
                + "ZXN0U2V0Qml0SQAGc2lnbnVtWwAJbWFnbml0dWRldAACW0J4cgAQamF2YS5sYW5nLk51bWJlcoaslR0LlOCLAgAAeHD///////////////7////+"
                + "AAAAAHVyAAJbQqzzF/gGCFTgAgAAeHAAAAAAeA==");
        integer(BigInteger.valueOf(-42),
                "rO0ABXNyABxhcmJpdHJhcnlhcml0aG1ldGljLkFJbnRlZ2VyAAAAAAAAAAECAAFMAAV2YWx1ZXQAFkxqYXZhL21hdGgvQmlnSW50ZWdlcjt4cHNy"
                + "ABRqYXZhLm1hdGguQmlnSW50ZWdlcoz8nx+pO/sdAwAGSQAIYml0Q291bnRJAAliaXRMZW5ndGhJABNmaXJzdE5vbnplcm9CeXRlTnVtSQAMbG93"
                + "ZXN0U2V0Qml0SQAGc2lnbnVtWwAJbWFnbml0dWRldAACW0J4cgAQamF2YS5sYW5nLk51bWJlcoaslR0LlOCLAgAAeHD///////////////7////+"
                + "/////3VyAAJbQqzzF/gGCFTgAgAAeHAAAAABKng=");
        integer(large.negate(),
                "rO0ABXNyABxhcmJpdHJhcnlhcml0aG1ldGljLkFJbnRlZ2VyAAAAAAAAAAECAAFMAAV2YWx1ZXQAFkxqYXZhL21hdGgvQmlnSW50ZWdlcjt4cHNy"
                + "ABRqYXZhLm1hdGguQmlnSW50ZWdlcoz8nx+pO/sdAwAGSQAIYml0Q291bnRJAAliaXRMZW5ndGhJABNmaXJzdE5vbnplcm9CeXRlTnVtSQAMbG93"
                + "ZXN0U2V0Qml0SQAGc2lnbnVtWwAJbWFnbml0dWRldAACW0J4cgAQamF2YS5sYW5nLk51bWJlcoaslR0LlOCLAgAAeHD///////////////7////+"
                + "/////3VyAAJbQqzzF/gGCFTgAgAAeHAAAAEZOw2PQc8nBt7ghifN+/tNRk9y1DxMi5xhxyWc/eeC2G3hS68DWXCGa5nATA60Q6mof1FojwoOFXqT"
                + "i8XsCqGQnzT8GhsPHReKaJssM/5OF+okZnx/J6T0uN6d+3vfHeS2mjdcqQGY24wIV/2bo9fM0lTt350IG4mHrnjh1tJNl+OqIPgXKAfKVG+vulcE"
                + "7dogebm5bTsimROGqNTS/pJiBBu3HTqu8s46lEW9wx4y5KwzPXCh76t6Eb+SS3Tdk8hMa2BzlQXCS6c7fHXzPUwwyDT6xLCsZ4h/+z6by4eeGQO+"
                + "tc+E0K2tDBY7yLeCzk6BAAuDhz5kLFfEnbD8tIFDAryKVeVwToGzu5u517o4mVSupMT2UXd6wwF4");
        decimal(BigDecimal.ZERO,
                "rO0ABXNyABphcmJpdHJhcnlhcml0aG1ldGljLkFGbG9hdAAAAAAAAAABAgABTAAFdmFsdWV0ABZMamF2YS9tYXRoL0JpZ0RlY2ltYWw7eHBzcgAU"
                + "amF2YS5tYXRoLkJpZ0RlY2ltYWxUxxVX+YEoTwMAAkkABXNjYWxlTAAGaW50VmFsdAAWTGphdmEvbWF0aC9CaWdJbnRlZ2VyO3hyABBqYXZhLmxh"
                + "bmcuTnVtYmVyhqyVHQuU4IsCAAB4cAAAAABzcgAUamF2YS5tYXRoLkJpZ0ludGVnZXKM/J8fqTv7HQMABkkACGJpdENvdW50SQAJYml0TGVuZ3Ro"
                + "SQATZmlyc3ROb256ZXJvQnl0ZU51bUkADGxvd2VzdFNldEJpdEkABnNpZ251bVsACW1hZ25pdHVkZXQAAltCeHEAfgAF///////////////+////"
                + "/gAAAAB1cgACW0Ks8xf4BghU4AIAAHhwAAAAAHh4");
        decimal(new BigDecimal("-19.990"),
                "rO0ABXNyABphcmJpdHJhcnlhcml0aG1ldGljLkFGbG9hdAAAAAAAAAABAgABTAAFdmFsdWV0ABZMamF2YS9tYXRoL0JpZ0RlY2ltYWw7eHBzcgAU"
                + "amF2YS5tYXRoLkJpZ0RlY2ltYWxUxxVX+YEoTwMAAkkABXNjYWxlTAAGaW50VmFsdAAWTGphdmEvbWF0aC9CaWdJbnRlZ2VyO3hyABBqYXZhLmxh"
                + "bmcuTnVtYmVyhqyVHQuU4IsCAAB4cAAAAANzcgAUamF2YS5tYXRoLkJpZ0ludGVnZXKM/J8fqTv7HQMABkkACGJpdENvdW50SQAJYml0TGVuZ3Ro"
                + "SQATZmlyc3ROb256ZXJvQnl0ZU51bUkADGxvd2VzdFNldEJpdEkABnNpZ251bVsACW1hZ25pdHVkZXQAAltCeHEAfgAF///////////////+////"
                + "/v////91cgACW0Ks8xf4BghU4AIAAHhwAAAAAk4WeHg=");
        decimal(new BigDecimal("12000"),
                "rO0ABXNyABphcmJpdHJhcnlhcml0aG1ldGljLkFGbG9hdAAAAAAAAAABAgABTAAFdmFsdWV0ABZMamF2YS9tYXRoL0JpZ0RlY2ltYWw7eHBzcgAU"
                + "amF2YS5tYXRoLkJpZ0RlY2ltYWxUxxVX+YEoTwMAAkkABXNjYWxlTAAGaW50VmFsdAAWTGphdmEvbWF0aC9CaWdJbnRlZ2VyO3hyABBqYXZhLmxh"
                + "bmcuTnVtYmVyhqyVHQuU4IsCAAB4cAAAAABzcgAUamF2YS5tYXRoLkJpZ0ludGVnZXKM/J8fqTv7HQMABkkACGJpdENvdW50SQAJYml0TGVuZ3Ro"
                + "SQATZmlyc3ROb256ZXJvQnl0ZU51bUkADGxvd2VzdFNldEJpdEkABnNpZ251bVsACW1hZ25pdHVkZXQAAltCeHEAfgAF///////////////+////"
                + "/gAAAAF1cgACW0Ks8xf4BghU4AIAAHhwAAAAAi7geHg=");
        decimal(new BigDecimal("1e-700"),
                "rO0ABXNyABphcmJpdHJhcnlhcml0aG1ldGljLkFGbG9hdAAAAAAAAAABAgABTAAFdmFsdWV0ABZMamF2YS9tYXRoL0JpZ0RlY2ltYWw7eHBzcgAU"
                + "amF2YS5tYXRoLkJpZ0RlY2ltYWxUxxVX+YEoTwMAAkkABXNjYWxlTAAGaW50VmFsdAAWTGphdmEvbWF0aC9CaWdJbnRlZ2VyO3hyABBqYXZhLmxh"
                + "bmcuTnVtYmVyhqyVHQuU4IsCAAB4cAAAArxzcgAUamF2YS5tYXRoLkJpZ0ludGVnZXKM/J8fqTv7HQMABkkACGJpdENvdW50SQAJYml0TGVuZ3Ro"
                + "SQATZmlyc3ROb256ZXJvQnl0ZU51bUkADGxvd2VzdFNldEJpdEkABnNpZ251bVsACW1hZ25pdHVkZXQAAltCeHEAfgAF///////////////+////"
                + "/gAAAAF1cgACW0Ks8xf4BghU4AIAAHhwAAAAAQF4eA==");
        decimal(new BigDecimal(large, 650),
                "rO0ABXNyABphcmJpdHJhcnlhcml0aG1ldGljLkFGbG9hdAAAAAAAAAABAgABTAAFdmFsdWV0ABZMamF2YS9tYXRoL0JpZ0RlY2ltYWw7eHBzcgAU"
                + "amF2YS5tYXRoLkJpZ0RlY2ltYWxUxxVX+YEoTwMAAkkABXNjYWxlTAAGaW50VmFsdAAWTGphdmEvbWF0aC9CaWdJbnRlZ2VyO3hyABBqYXZhLmxh"
                + "bmcuTnVtYmVyhqyVHQuU4IsCAAB4cAAAAopzcgAUamF2YS5tYXRoLkJpZ0ludGVnZXKM/J8fqTv7HQMABkkACGJpdENvdW50SQAJYml0TGVuZ3Ro"
                + "SQATZmlyc3ROb256ZXJvQnl0ZU51bUkADGxvd2VzdFNldEJpdEkABnNpZ251bVsACW1hZ25pdHVkZXQAAltCeHEAfgAF///////////////+////"
                + "/gAAAAF1cgACW0Ks8xf4BghU4AIAAHhwAAABGTsNj0HPJwbe4IYnzfv7TUZPctQ8TIucYcclnP3ngtht4UuvA1lwhmuZwEwOtEOpqH9RaI8KDhV6"
                + "k4vF7AqhkJ80/BobDx0XimibLDP+ThfqJGZ8fyek9Ljenft73x3ktpo3XKkBmNuMCFf9m6PXzNJU7d+dCBuJh6544dbSTZfjqiD4FygHylRvr7pX"
                + "BO3aIHm5uW07IpkThqjU0v6SYgQbtx06rvLOOpRFvcMeMuSsMz1woe+rehG/kkt03ZPITGtgc5UFwkunO3x18z1MMMg0+sSwrGeIf/s+m8uHnhkD"
                + "vrXPhNCtrQwWO8i3gs5OgQALg4c+ZCxXxJ2w/LSBQwK8ilXlcE6Bs7ubude6OJlUrqTE9lF3esMBeHg=");
        constants("[[DOWN, UP, FLOOR, CEILING, HALF_UP, HALF_DOWN, HALF_EVEN, ZERO_FIVE_UP, UNNECESSARY], "
                + "[PLUS, TRIM, POINT, GROUPED, DECIMAL_COMMA, SCIENTIFIC, UPPER, ACCOUNTING], "
                + "[GROUPED, DECIMAL_COMMA, WRAPPED, STRICT, ACCOUNTING]]",
                "rO0ABXVyABNbTGphdmEubGFuZy5PYmplY3Q7kM5YnxBzKWwCAAB4cAAAAAN1cgAfW0xhcmJpdHJhcnlhcml0aG1ldGljLlJvdW5kaW5nO7uBsC21"
                + "qCgjAgAAeHAAAAAJfnIAHGFyYml0cmFyeWFyaXRobWV0aWMuUm91bmRpbmcAAAAAAAAAABIAAHhyAA5qYXZhLmxhbmcuRW51bQAAAAAAAAAAEgAA"
                + "eHB0AARET1dOfnEAfgAEdAACVVB+cQB+AAR0AAVGTE9PUn5xAH4ABHQAB0NFSUxJTkd+cQB+AAR0AAdIQUxGX1VQfnEAfgAEdAAJSEFMRl9ET1dO"
                + "fnEAfgAEdAAJSEFMRl9FVkVOfnEAfgAEdAAMWkVST19GSVZFX1VQfnEAfgAEdAALVU5ORUNFU1NBUll1cgAdW0xhcmJpdHJhcnlhcml0aG1ldGlj"
                + "LkZvcm1hdDvpyDOHpG/riAIAAHhwAAAACH5yABphcmJpdHJhcnlhcml0aG1ldGljLkZvcm1hdAAAAAAAAAAAEgAAeHEAfgAFdAAEUExVU35xAH4A"
                + "GnQABFRSSU1+cQB+ABp0AAVQT0lOVH5xAH4AGnQAB0dST1VQRUR+cQB+ABp0AA1ERUNJTUFMX0NPTU1BfnEAfgAadAAKU0NJRU5USUZJQ35xAH4A"
                + "GnQABVVQUEVSfnEAfgAadAAKQUNDT1VOVElOR3VyABxbTGFyYml0cmFyeWFyaXRobWV0aWMuUGFyc2U7kAGXIvGZyfoCAAB4cAAAAAV+cgAZYXJi"
                + "aXRyYXJ5YXJpdGhtZXRpYy5QYXJzZQAAAAAAAAAAEgAAeHEAfgAFdAAHR1JPVVBFRH5xAH4ALXQADURFQ0lNQUxfQ09NTUF+cQB+AC10AAdXUkFQ"
                + "UEVEfnEAfgAtdAAGU1RSSUNUfnEAfgAtdAAKQUNDT1VOVElORw==");
        System.out.println("passed");
    }
}
