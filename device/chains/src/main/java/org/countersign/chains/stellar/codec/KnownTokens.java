package org.countersign.chains.stellar.codec;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public network's assets that the Ledger app knows by name. Being listed says nothing of an asset's worth. */
public final class KnownTokens {
    /** Each issuer, then its codes. */
    private static final String ISSUERS = """
            GA4TDPNUCZPTOHB3TKUYMDCRVATXKEADH7ZEYEBWJKQKE2UBFCYNBPEN PEN
            GA5ZSEJYB37JRC5AVCIA5MOP4RHTM335X2KGX3IHOJAPP5RE34K4KZVN USDC
            GAB7STHVD5BDH3EEYXPI3OM7PCS4V443PYB5FNT6CFGJVPDLMKDM24WK LSP
            GAJMPX5NBOG6TQFPQGRABJEEB2YE7RFRLUKJDZAZGAD5GFX4J7TADAZ6 USDY
            GAORYJ3KBDGIM7FFSKVUJHJ5NEFWIRDIAGGBJBJS7TY6ECZS53257IG4 XTAR
            GAQRF3UGHBT6JYQZ7YSUYCIYWAF4T2SAA5237Q5LIQYJOHHFAWDXZ7NM EURC
            GARDNV3Q7YGT4AKSDF25LT32YSCCW4EV22Y2TV3I2PU2MMXJTEDL5T55 yXLM
            GAREELUB43IRHWEASCFBLKHURCGMHE5IF6XSE7EXDLACYHGRHM43RFOX CNY
            GASBLVHS5FOABSDNW5SPPH3QRJYXY5JHA2AOA2QHH2FJLZBRXSG4SWXT WXT
            GASBV6W7GGED66MXEVC7YZHTWWYMSVYEY35USF2HJZBLABLYIFQGXZY6 NGNC
            GBBS25EGYQPGEZCGCFBKG4OAGFXU6DSOQBGTHELLJT3HZXZJ34HWS6XV USDGLO
            GBC5ZGK6MQU3XG5Y72SXPA7P5R5NHYT2475SNEJB2U3EQ6J56QLVGOLD GOLD
            GBCJSKXTZX5CYKJGBGQPYEATLSGR4EPRUOL7EKIDCDOZ4UC67BBQRCSO CLIX
            GBDTAQDRSX3QOEAQQKYWRGOTFE5FHQTLIH5YAF2HGUY3PBKRXWDKBLHN AFRX
            GBFXOHVAS43OIWNIO7XLRJAHT3BICFEIKOJLZVXNT572MISM4CMGSOCC ETH
            GBHFGY3ZNEJWLNO4LBUKLYOCEK4V7ENEBJGPRHHX7JU47GWHBREH37UR SSLX
            GBIMVJJJOTAKJYWJIY5YEXDZ4QIWQZLRJ4BXVHKH6EXWQ3WAEYBTPLAT PLAT
            GBNLJIYH34UWO5YZFA3A3HD3N76R6DOI33N4JONUOHEEYZYCAYTEJ5AK RIO
            GBNZILSTVQZ4R7IKQDGHYGY2QXL5QOFJYQMXPKWRRM5PAV7Y4M67AQUA AQUA
            GBOVQKJYHXRR3DX6NOX2RRYFRCUMSADGDESTDNBDS6CDVLGVESRTAC47 TFT
            GBUVRNH4RW4VLHP4C5MOF46RRIRZLAVHYGX45MVSTKA2F6TMR7E7L6NW yBTC
            GBVOL67TMUQBGL4TZYNMY3ZQ5WGQYFPFD5VJRWXR72VA33VFNL225PL5 BTC ETH LTC
            GBX6YI45VU7WNAAKA3RBFDR3I3UKNFHTJPQ5F6KOOKSGYIAM4TRQN54W AFR
            GBXRPL45NPHCVMFFAYZVUVFFVKSIZ362ZXFP7I2ETNQ3QKZMFLPRDTD5 XRP
            GBZVELEQD3WBN3R3VAG64HVBDOZ76ZL6QPLSFGKWPFED33Q3234NSLVR SLVR
            GC6OYQJIZF3HFXCYPFCBXYXNGIBQ4TNSFUBUXQJOZWIP6F3YZK4QH3VQ SCOP
            GCA73U2PZFWAXJSNVMEVPNPPJCZGETWPWZC6E4DJAIWP3ZW3BAGYZLV6 FRED
            GCHI6I3X62ND5XUMWINNNKXS2HPYZWKFQBZZYBSMHJ4MIP2XJXSZTXRF XRF
            GCKIK5F6J4KMKF6MKB5EM67S5CK557EZQ3IAMZM5FFAYST63S3HWXVPE MXN
            GCQ5ZYECTNYW6BZ47AZN6M5BXKV7ZZ24XPNHPSYZVUDVK7CIITOMPALL PALL
            GCRYUGD5NVARGXT56XEZI5CIFCQETYHAPQQTHO2O3IQZTHDH4LATMYWC CETES USTRY
            GCSAZVWXZKWS4XS223M5F54H2B6XPIIXZZGP7KEAIU6YSL5HDRGCI3DG ARST
            GCX2ENOVSSOOH6G4HIOBMPCBFXHDVDGA546NK3ZFX3NP3QS25BKZBWOW NUNA
            GCYE7C77EB5AWAA25R5XMWNI2EDOKTTFTTPZKM2SR5DI4B4WFD52DARS ARS
            GCYXTCIAFUF6S2AHY54BBAS3OVZXFPF24MD3WZCUUXCNMYKOX4ULMF5J DOGE
            GDC7X2MXTYSAKUUGAIQ7J7RPEIM7GXSAIWFYWWH4GLNFECQVJJLB2EEU AUDD
            GDF6VOEGRWLOZ64PQQGKD2IYWA22RLT37GJKS2EJXZHT2VLAGWLC5TOB GYEN ZUSD
            GDGTVWSM4MGS4T7Z6W4RPWOCHE2I6RDFCIFZGS3DOA63LWQTRNZNTTFF yUSDC
            GDHU6WRG4IEQXM5NZ4BMPKOXHW76MZM4Y2IEMFDVXBSDP6SJY4ITNPP2 EURC
            GDJEHTBE6ZHUXSWFI642DCGLUOECLHPF3KSXHPXTSTJ7E3JF6MQ5EZYY BLND
            GDM4RQUQQUVSKQA7S6EM7XBZP3FCGH4Q7CL6TABQ7B2BEJ5ERARM2M5M VELO
            GDPJALI4AZKUU2W426U5WKMAT6CN3AJRPIIRYR2YM54TL2GDWO5O2MZM BTC
            GDPKQ2TSNJOFSEE7XSUXPWRP27H6GFGLWD7JCHNEYYWQVGFA543EVBVT BTCLN
            GDQE7IXJ4HUHV6RQHIUPRJSEZE4DRS5WY577O2FY6YQ5LVWZ7JZTU2V5 PYUSD
            GDSTRSHXHGJ7ZIVRBXEYE5Q74XUVCUSEKEBR7UCHEUUEK72N7I7KJ6JH SHX
            GDVKY2GU2DRXWTBEYJJWSFXIGBZV6AZNBVVSUHEPZI54LIS6BA7DVVSP BRL
            GDYQNEF2UWTK4L6HITMT53MZ6F5QWO3Q4UVE6SCGC4OMEQIZQQDERQFD yETH
            GDYSPBVZHPQTYMGSYNOHRZQNLB3ZWFVQ2F7EP7YBOLRGD42XIC3QUX5G CLPX
            """;

    private static final List<Asset> ASSETS = ISSUERS.lines()
            .map(line -> List.of(line.split(" ", -1)))
            .flatMap(words -> words.stream().skip(1).map(code -> Asset.issued(code, issuer(words.get(0)))))
            .toList();

    private static final Map<String, Long> ISSUERS_BY_CODE =
            ASSETS.stream().collect(Collectors.groupingBy(Asset::code, Collectors.counting()));

    private KnownTokens() {}

    private static Address issuer(String address) {
        return Address.ofKey(StrKey.decode(address).orElseThrow());
    }

    /** XLM comes first, and is all that is known on a test network. */
    public static List<Asset> on(StellarNetwork network) {
        return Stream.concat(
                        Stream.of(Asset.NATIVE), network == StellarNetwork.PUBLIC ? ASSETS.stream() : Stream.empty())
                .toList();
    }

    public static boolean isKnown(Asset asset, StellarNetwork network) {
        return asset.issuer() == null || on(network).contains(asset);
    }

    /** Whether two known issuers use this asset's code, as they do for BTC. */
    public static boolean sharesItsCode(Asset asset) {
        return ISSUERS_BY_CODE.getOrDefault(asset.code(), 0L) > 1;
    }

    public static Optional<Asset> byContract(Address contract, StellarNetwork network) {
        return Optional.ofNullable(
                Derived.CONTRACTS.getOrDefault(network, Map.of()).get(contract));
    }

    /** The known code that an unknown asset's code equals or resembles. */
    public static Optional<String> imitatedBy(Asset asset, StellarNetwork network) {
        if (isKnown(asset, network)) {
            return Optional.empty();
        }
        String outline = outline(asset.code());
        return on(network).stream()
                .map(Asset::code)
                .filter(code -> outline(code).equals(outline))
                .findFirst();
    }

    /** What is left of a code at a glance: no case, and no difference between characters that look alike. */
    private static String outline(String code) {
        return code.toUpperCase(Locale.ROOT)
                .replace("RN", "M")
                .replace('0', 'O')
                .replace('1', 'I')
                .replace('L', 'I')
                .replace('5', 'S')
                .replace('8', 'B');
    }

    /** Hashed only when a contract is first looked up. */
    private static final class Derived {
        static final Map<StellarNetwork, Map<Address, Asset>> CONTRACTS = Arrays.stream(StellarNetwork.values())
                .collect(Collectors.toMap(
                        network -> network,
                        network -> on(network).stream()
                                .collect(Collectors.toMap(asset -> asset.contract(network), asset -> asset))));
    }
}
